package dev.pollard.webidl;

import org.jspecify.annotations.Nullable;

/**
 * An operation needed more room than it may have.
 *
 * @see <a href="https://webidl.spec.whatwg.org/#quotaexceedederror">Web IDL</a>
 */
public final class QuotaExceededError extends DOMException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Double quota;
  private final @Nullable Double requested;

  /** Makes an error that gives no amounts. */
  public QuotaExceededError(String message) {
    this(message, null, null);
  }

  /**
   * Makes an error that gives either amount or both.
   *
   * @throws RangeError if an amount is negative, or less was requested than the quota
   */
  public QuotaExceededError(String message, @Nullable Double quota, @Nullable Double requested) {
    super(message, QUOTA_EXCEEDED_ERROR);
    if ((quota != null && quota < 0) || (requested != null && requested < 0)) {
      throw new RangeError("QuotaExceededError: an amount is negative");
    }
    if (quota != null && requested != null && requested < quota) {
      throw new RangeError("QuotaExceededError: the requested amount is within the quota");
    }
    this.quota = quota;
    this.requested = requested;
  }

  /** The amount allowed, or null if it is not known. */
  public @Nullable Double getQuota() {
    return quota;
  }

  /** The amount that the operation needed, or null if it is not known. */
  public @Nullable Double getRequested() {
    return requested;
  }
}
