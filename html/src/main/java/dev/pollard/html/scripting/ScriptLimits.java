package dev.pollard.html.scripting;

import java.time.Duration;

/** Bounds on what one script, callback or timer may do. Immutable. */
public final class ScriptLimits {
  /** 30 seconds, a million microtasks, and callbacks nested 100 deep. */
  public static final ScriptLimits DEFAULT = builder().build();

  private final Duration time;
  private final int microtasks;
  private final int callbackDepth;

  private ScriptLimits(Builder builder) {
    time = builder.time;
    microtasks = builder.microtasks;
    callbackDepth = builder.callbackDepth;
  }

  /** Starts from the {@linkplain #DEFAULT defaults}. */
  public static Builder builder() {
    return new Builder();
  }

  /** The real time that one script or callback may take, with the microtasks that follow it. */
  public Duration getTime() {
    return time;
  }

  /** How many promise reactions and other microtasks may run in a row. */
  public int getMicrotasks() {
    return microtasks;
  }

  /**
   * How deeply script may call itself through the DOM, as a listener does that dispatches its own
   * event. Going deeper throws a {@code RangeError} in script, as running out of stack does.
   */
  public int getCallbackDepth() {
    return callbackDepth;
  }

  /** Collects limits. Each must be positive. */
  public static final class Builder {
    private Duration time = Duration.ofSeconds(30);
    private int microtasks = 1_000_000;
    private int callbackDepth = 100;

    private Builder() {}

    /** Sets {@link ScriptLimits#getTime()}. */
    public Builder time(Duration time) {
      requirePositive("time", time, !time.isNegative() && !time.isZero());
      this.time = time;
      return this;
    }

    /** Sets {@link ScriptLimits#getMicrotasks()}. */
    public Builder microtasks(int microtasks) {
      requirePositive("microtasks", microtasks, microtasks > 0);
      this.microtasks = microtasks;
      return this;
    }

    /** Sets {@link ScriptLimits#getCallbackDepth()}. */
    public Builder callbackDepth(int callbackDepth) {
      requirePositive("callbackDepth", callbackDepth, callbackDepth > 0);
      this.callbackDepth = callbackDepth;
      return this;
    }

    /** Makes the limits. */
    public ScriptLimits build() {
      return new ScriptLimits(this);
    }

    private static void requirePositive(String limit, Object value, boolean positive) {
      if (!positive) {
        throw new IllegalArgumentException(limit + ": " + value + " is not positive");
      }
    }
  }
}
