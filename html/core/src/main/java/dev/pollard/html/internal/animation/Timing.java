package dev.pollard.html.internal.animation;

import dev.pollard.html.internal.css.interpolation.Easing;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/web-animations/#timing-model">timing</a> of an effect, in
 * milliseconds.
 */
record Timing(
    double delay,
    double endDelay,
    String fill,
    double iterationStart,
    double iterations,
    double duration,
    String direction,
    Easing easing) {
  /** Where an animation stands with regard to its active time. */
  enum Phase {
    IDLE,
    BEFORE,
    ACTIVE,
    AFTER
  }

  /**
   * @param progress from 0 to 1 along the keyframes, or beyond if the easing overshoots
   */
  record Position(double iteration, double progress) {}

  Timing {
    check("duration", duration);
    check("iterations", iterations);
    check("iterationStart", iterationStart);
  }

  private static void check(String option, double value) {
    if (Double.isNaN(value) || value < 0) {
      throw new IllegalArgumentException("An animation's " + option + " cannot be " + value);
    }
  }

  static Timing of(EffectTiming options) {
    Object given = Objects.requireNonNullElse(options.getDuration(), "auto");
    if (!(given instanceof Double) && !given.equals("auto")) {
      throw new IllegalArgumentException("An animation's duration cannot be " + given);
    }
    return new Timing(
        options.getDelay(),
        options.getEndDelay(),
        options.getFill(),
        options.getIterationStart(),
        options.getIterations(),
        given instanceof Double number ? number : 0,
        options.getDirection(),
        easing(options.getEasing()));
  }

  static Easing easing(String text) {
    Easing easing = Easing.parse(text);
    if (easing == null) {
      throw new IllegalArgumentException("An animation's easing cannot be \"" + text + "\"");
    }
    return easing;
  }

  double activeDuration() {
    return duration == 0 || iterations == 0 ? 0 : duration * iterations;
  }

  double endTime() {
    return Math.max(0, delay + activeDuration() + endDelay);
  }

  /** When the active time begins. */
  double activeStart() {
    return Math.max(0, Math.min(delay, endTime()));
  }

  double activeEnd() {
    return Math.max(0, Math.min(delay + activeDuration(), endTime()));
  }

  Phase phaseAt(@Nullable Double time, boolean backwards) {
    if (time == null) {
      return Phase.IDLE;
    }
    if (time < activeStart() || (backwards && time == activeStart())) {
      return Phase.BEFORE;
    }
    return time > activeEnd() || (!backwards && time == activeEnd()) ? Phase.AFTER : Phase.ACTIVE;
  }

  /** Where the effect stands, or null if it has no effect at that time. */
  @Nullable Position positionAt(@Nullable Double time, boolean backwards) {
    Phase phase = phaseAt(time, backwards);
    if (time == null
        || (phase != Phase.ACTIVE
            && !fill.equals("both")
            && !fill.equals(phase == Phase.BEFORE ? "backwards" : "forwards"))) {
      return null;
    }
    double active = Math.max(0, Math.min(time - delay, activeDuration()));
    double overall =
        iterationStart
            + (duration > 0 ? active / duration : phase == Phase.BEFORE ? 0 : iterations);
    double within = (Double.isInfinite(overall) ? iterationStart : overall) % 1;
    boolean atEnd =
        within == 0 && phase != Phase.BEFORE && active == activeDuration() && iterations != 0;
    double iteration = Math.floor(overall) - (atEnd ? 1 : 0);
    boolean turned = direction.startsWith("alternate") && iteration % 2 == 1;
    boolean forwards = turned == direction.endsWith("reverse");
    double simple = atEnd ? 1 : within;
    return new Position(
        iteration,
        easing.apply(
            forwards ? simple : 1 - simple, phase == (forwards ? Phase.BEFORE : Phase.AFTER)));
  }
}
