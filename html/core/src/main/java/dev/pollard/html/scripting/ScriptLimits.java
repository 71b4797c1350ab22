package dev.pollard.html.scripting;

import dev.pollard.webidl.internal.Require;
import java.io.Serializable;
import java.time.Duration;

/** Bounds on what one script, callback or timer may do. Immutable. */
public final class ScriptLimits implements Serializable {
  private static final long serialVersionUID = 1L;

  /** 30 seconds, a million microtasks, calls nested 20,000 deep and callbacks 100 deep. */
  public static final ScriptLimits DEFAULT = builder().build();

  private final Duration maxTime;
  private final int maxMicrotasks;
  private final int maxCallDepth;
  private final int maxCallbackDepth;

  private ScriptLimits(Builder builder) {
    maxTime = builder.maxTime;
    maxMicrotasks = builder.maxMicrotasks;
    maxCallDepth = builder.maxCallDepth;
    maxCallbackDepth = builder.maxCallbackDepth;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these limits. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.maxTime = maxTime;
    builder.maxMicrotasks = maxMicrotasks;
    builder.maxCallDepth = maxCallDepth;
    builder.maxCallbackDepth = maxCallbackDepth;
    return builder;
  }

  /** The real time that one script or callback may take, with the microtasks that follow it. */
  public Duration getMaxTime() {
    return maxTime;
  }

  /** How many promise reactions and other microtasks may run in a row. */
  public int getMaxMicrotasks() {
    return maxMicrotasks;
  }

  /**
   * How deeply calls may nest, counting the script itself and built-in functions. Going deeper
   * throws a {@code RangeError} in script. The caller's thread needs no large stack for this.
   */
  public int getMaxCallDepth() {
    return maxCallDepth;
  }

  /**
   * How deeply script may call itself through the DOM, as a listener does that dispatches its own
   * event. Going deeper throws a {@code RangeError} in script, as running out of stack does.
   */
  public int getMaxCallbackDepth() {
    return maxCallbackDepth;
  }

  /** Collects limits. Each must be positive. */
  public static final class Builder {
    private Duration maxTime = Duration.ofSeconds(30);
    private int maxMicrotasks = 1_000_000;
    private int maxCallDepth = 20_000;
    private int maxCallbackDepth = 100;

    private Builder() {}

    /** Sets {@link ScriptLimits#getMaxTime()}. */
    public Builder maxTime(Duration maxTime) {
      this.maxTime = Require.positive("maxTime", maxTime);
      return this;
    }

    /** Sets {@link ScriptLimits#getMaxMicrotasks()}. */
    public Builder maxMicrotasks(int maxMicrotasks) {
      this.maxMicrotasks = Require.positive("maxMicrotasks", maxMicrotasks);
      return this;
    }

    /** Sets {@link ScriptLimits#getMaxCallDepth()}. */
    public Builder maxCallDepth(int maxCallDepth) {
      this.maxCallDepth = Require.positive("maxCallDepth", maxCallDepth);
      return this;
    }

    /** Sets {@link ScriptLimits#getMaxCallbackDepth()}. */
    public Builder maxCallbackDepth(int maxCallbackDepth) {
      this.maxCallbackDepth = Require.positive("maxCallbackDepth", maxCallbackDepth);
      return this;
    }

    /** Makes the limits. */
    public ScriptLimits build() {
      return new ScriptLimits(this);
    }
  }
}
