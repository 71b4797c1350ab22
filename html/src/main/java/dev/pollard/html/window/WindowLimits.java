package dev.pollard.html.window;

import java.time.Duration;

/** Bounds on what pages can make a window do. Immutable. */
public final class WindowLimits {
  /** The values that each getter names. */
  public static final WindowLimits DEFAULT = builder().build();

  private final Duration clockTime;
  private final Duration realTime;
  private final int frames;
  private final int frameDepth;
  private final int popups;
  private final int navigations;
  private final int redirects;

  private WindowLimits(Builder builder) {
    clockTime = builder.clockTime;
    realTime = builder.realTime;
    frames = builder.frames;
    frameDepth = builder.frameDepth;
    popups = builder.popups;
    navigations = builder.navigations;
    redirects = builder.redirects;
  }

  /** Starts from the {@linkplain #DEFAULT defaults}. */
  public static Builder builder() {
    return new Builder();
  }

  /** How far one wait may move the window's clock, unless its caller says: one minute. */
  public Duration getClockTime() {
    return clockTime;
  }

  /** How long one wait or one load may really take: 30 seconds. */
  public Duration getRealTime() {
    return realTime;
  }

  /** How many frames a window and its popups may hold at once: 1,000. Further ones stay empty. */
  public int getFrames() {
    return frames;
  }

  /** How deeply frames may nest: 32. */
  public int getFrameDepth() {
    return frameDepth;
  }

  /** How many popups may be open at once: 20. Past that, {@code window.open} returns null. */
  public int getPopups() {
    return popups;
  }

  /**
   * How many times pages may send one window or frame to another page during one wait: 20. This
   * ends a loop of refreshes or script redirects.
   */
  public int getNavigations() {
    return navigations;
  }

  /** How many redirects one request may follow: 20. */
  public int getRedirects() {
    return redirects;
  }

  /** Collects limits. None may be negative. */
  public static final class Builder {
    private Duration clockTime = Duration.ofMinutes(1);
    private Duration realTime = Duration.ofSeconds(30);
    private int frames = 1000;
    private int frameDepth = 32;
    private int popups = 20;
    private int navigations = 20;
    private int redirects = 20;

    private Builder() {}

    /** Sets {@link WindowLimits#getClockTime()}. */
    public Builder clockTime(Duration clockTime) {
      this.clockTime = checked("clockTime", clockTime, clockTime.isNegative());
      return this;
    }

    /** Sets {@link WindowLimits#getRealTime()}. */
    public Builder realTime(Duration realTime) {
      this.realTime = checked("realTime", realTime, realTime.isNegative());
      return this;
    }

    /** Sets {@link WindowLimits#getFrames()}. */
    public Builder frames(int frames) {
      this.frames = checked("frames", frames, frames < 0);
      return this;
    }

    /** Sets {@link WindowLimits#getFrameDepth()}. */
    public Builder frameDepth(int frameDepth) {
      this.frameDepth = checked("frameDepth", frameDepth, frameDepth < 0);
      return this;
    }

    /** Sets {@link WindowLimits#getPopups()}. */
    public Builder popups(int popups) {
      this.popups = checked("popups", popups, popups < 0);
      return this;
    }

    /** Sets {@link WindowLimits#getNavigations()}. */
    public Builder navigations(int navigations) {
      this.navigations = checked("navigations", navigations, navigations < 0);
      return this;
    }

    /** Sets {@link WindowLimits#getRedirects()}. */
    public Builder redirects(int redirects) {
      this.redirects = checked("redirects", redirects, redirects < 0);
      return this;
    }

    /** Makes the limits. */
    public WindowLimits build() {
      return new WindowLimits(this);
    }

    private static <T> T checked(String limit, T value, boolean negative) {
      if (negative) {
        throw new IllegalArgumentException(limit + ": " + value + " is negative");
      }
      return value;
    }
  }
}
