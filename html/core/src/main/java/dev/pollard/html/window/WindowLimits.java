package dev.pollard.html.window;

import dev.pollard.webidl.internal.Require;
import java.io.Serializable;
import java.time.Duration;

/** Bounds on what pages can make a window do. Immutable. */
public final class WindowLimits implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The values that each getter names. */
  public static final WindowLimits DEFAULT = builder().build();

  private final Duration maxClockTime;
  private final Duration maxRealTime;
  private final Duration maxClockHold;
  private final Duration maxLoadDelay;
  private final int maxFrames;
  private final int maxFrameDepth;
  private final int maxPopups;
  private final int maxNavigations;
  private final int maxRedirects;
  private final int maxLookAheads;

  private WindowLimits(Builder builder) {
    maxClockTime = builder.maxClockTime;
    maxRealTime = builder.maxRealTime;
    maxClockHold = builder.maxClockHold;
    maxLoadDelay = builder.maxLoadDelay;
    maxFrames = builder.maxFrames;
    maxFrameDepth = builder.maxFrameDepth;
    maxPopups = builder.maxPopups;
    maxNavigations = builder.maxNavigations;
    maxRedirects = builder.maxRedirects;
    maxLookAheads = builder.maxLookAheads;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these limits. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.maxClockTime = maxClockTime;
    builder.maxRealTime = maxRealTime;
    builder.maxClockHold = maxClockHold;
    builder.maxLoadDelay = maxLoadDelay;
    builder.maxFrames = maxFrames;
    builder.maxFrameDepth = maxFrameDepth;
    builder.maxPopups = maxPopups;
    builder.maxNavigations = maxNavigations;
    builder.maxRedirects = maxRedirects;
    builder.maxLookAheads = maxLookAheads;
    return builder;
  }

  /** How far one wait may move the window's clock, unless its caller says: one minute. */
  public Duration getMaxClockTime() {
    return maxClockTime;
  }

  /** How long one wait or one load may really take: 30 seconds. */
  public Duration getMaxRealTime() {
    return maxRealTime;
  }

  /**
   * How long the virtual clock stands still for a request: one second. If the request takes longer,
   * the clock runs at the real pace until it ends.
   */
  public Duration getMaxClockHold() {
    return maxClockHold;
  }

  /**
   * How long opening a page waits for requests that delay its {@code load} event, once it is
   * parsed: five seconds. The page then goes on loading during later waits.
   */
  public Duration getMaxLoadDelay() {
    return maxLoadDelay;
  }

  /** How many frames a window and its popups may hold at once: 1,000. Further ones stay empty. */
  public int getMaxFrames() {
    return maxFrames;
  }

  /** How deeply frames may nest: 32. */
  public int getMaxFrameDepth() {
    return maxFrameDepth;
  }

  /** How many popups may be open at once: 20. Past that, {@code window.open} returns null. */
  public int getMaxPopups() {
    return maxPopups;
  }

  /**
   * How many times pages may send one window or frame to another page during one wait: 20. This
   * ends a loop of refreshes or script redirects.
   */
  public int getMaxNavigations() {
    return maxNavigations;
  }

  /** How many redirects one request may follow: 20. */
  public int getMaxRedirects() {
    return maxRedirects;
  }

  /**
   * How many times in one wait a page may be shown the content below its viewport, so that it loads
   * what it would when scrolled: 30. This ends an endless feed. With 0, only what is really in view
   * loads, as in a browser.
   */
  public int getMaxLookAheads() {
    return maxLookAheads;
  }

  /** Collects limits. None may be negative. */
  public static final class Builder {
    private Duration maxClockTime = Duration.ofMinutes(1);
    private Duration maxRealTime = Duration.ofSeconds(30);
    private Duration maxClockHold = Duration.ofSeconds(1);
    private Duration maxLoadDelay = Duration.ofSeconds(5);
    private int maxFrames = 1000;
    private int maxFrameDepth = 32;
    private int maxPopups = 20;
    private int maxNavigations = 20;
    private int maxRedirects = 20;
    private int maxLookAheads = 30;

    private Builder() {}

    /** Sets {@link WindowLimits#getMaxClockTime()}. */
    public Builder maxClockTime(Duration maxClockTime) {
      this.maxClockTime = Require.notNegative("maxClockTime", maxClockTime);
      return this;
    }

    /** Sets {@link WindowLimits#getMaxRealTime()}. */
    public Builder maxRealTime(Duration maxRealTime) {
      this.maxRealTime = Require.notNegative("maxRealTime", maxRealTime);
      return this;
    }

    /** Sets {@link WindowLimits#getMaxClockHold()}. */
    public Builder maxClockHold(Duration maxClockHold) {
      this.maxClockHold = Require.notNegative("maxClockHold", maxClockHold);
      return this;
    }

    /** Sets {@link WindowLimits#getMaxLoadDelay()}. */
    public Builder maxLoadDelay(Duration maxLoadDelay) {
      this.maxLoadDelay = Require.notNegative("maxLoadDelay", maxLoadDelay);
      return this;
    }

    /** Sets {@link WindowLimits#getMaxFrames()}. */
    public Builder maxFrames(int maxFrames) {
      this.maxFrames = Require.notNegative("maxFrames", maxFrames);
      return this;
    }

    /** Sets {@link WindowLimits#getMaxFrameDepth()}. */
    public Builder maxFrameDepth(int maxFrameDepth) {
      this.maxFrameDepth = Require.notNegative("maxFrameDepth", maxFrameDepth);
      return this;
    }

    /** Sets {@link WindowLimits#getMaxPopups()}. */
    public Builder maxPopups(int maxPopups) {
      this.maxPopups = Require.notNegative("maxPopups", maxPopups);
      return this;
    }

    /** Sets {@link WindowLimits#getMaxNavigations()}. */
    public Builder maxNavigations(int maxNavigations) {
      this.maxNavigations = Require.notNegative("maxNavigations", maxNavigations);
      return this;
    }

    /** Sets {@link WindowLimits#getMaxRedirects()}. */
    public Builder maxRedirects(int maxRedirects) {
      this.maxRedirects = Require.notNegative("maxRedirects", maxRedirects);
      return this;
    }

    /** Sets {@link WindowLimits#getMaxLookAheads()}. */
    public Builder maxLookAheads(int maxLookAheads) {
      this.maxLookAheads = Require.notNegative("maxLookAheads", maxLookAheads);
      return this;
    }

    /** Makes the limits. */
    public WindowLimits build() {
      return new WindowLimits(this);
    }
  }
}
