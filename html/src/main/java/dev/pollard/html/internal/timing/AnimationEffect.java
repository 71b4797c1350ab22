package dev.pollard.html.internal.timing;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** <a href="https://drafts.csswg.org/web-animations/#animation-effects">How long</a> one lasts. */
public final class AnimationEffect extends PlatformObject {
  private final KeyframeAnimationOptions timing;
  private final double duration;

  AnimationEffect(KeyframeAnimationOptions timing) {
    this.timing = timing;
    Object given = Objects.requireNonNullElse(timing.getDuration(), "auto");
    duration = given instanceof Double number ? number : given.equals("auto") ? 0 : Double.NaN;
    check("duration", duration, given);
    check("iterations", timing.getIterations(), timing.getIterations());
  }

  private static void check(String option, double value, Object given) {
    if (Double.isNaN(value) || value < 0) {
      throw new IllegalArgumentException("animate: " + option + " cannot be " + given);
    }
  }

  public Map<String, Object> getTiming() {
    Map<String, Object> result = new TreeMap<>();
    result.put("delay", timing.getDelay());
    result.put("direction", timing.getDirection());
    result.put("duration", Objects.requireNonNullElse(timing.getDuration(), "auto"));
    result.put("easing", timing.getEasing());
    result.put("endDelay", timing.getEndDelay());
    result.put("fill", timing.getFill());
    result.put("iterations", timing.getIterations());
    return result;
  }

  public Map<String, Object> getComputedTiming() {
    Map<String, Object> result = getTiming();
    result.replace("fill", "auto", "none");
    result.put("duration", duration);
    result.put("activeDuration", activeDuration());
    result.put("endTime", endTime());
    return result;
  }

  double endTime() {
    return Math.max(0, timing.getDelay() + activeDuration() + timing.getEndDelay());
  }

  private double activeDuration() {
    return duration == 0 || timing.getIterations() == 0 ? 0 : duration * timing.getIterations();
  }
}
