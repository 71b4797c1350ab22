package dev.pollard.webapi.timing;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/web-animations/#animation-effects">How long</a> one lasts. */
public abstract class AnimationEffect extends PlatformObject {
  @Nullable Animation animation;
  private EffectTiming timing;
  private double duration;

  AnimationEffect(EffectTiming timing) {
    duration = checkedDuration(timing);
    this.timing = timing;
  }

  private static double checkedDuration(EffectTiming timing) {
    Object given = Objects.requireNonNullElse(timing.getDuration(), "auto");
    double duration =
        given instanceof Double number ? number : given.equals("auto") ? 0 : Double.NaN;
    check("duration", duration, given);
    check("iterations", timing.getIterations(), timing.getIterations());
    return duration;
  }

  private static void check(String option, double value, Object given) {
    if (Double.isNaN(value) || value < 0) {
      throw new IllegalArgumentException("An animation's " + option + " cannot be " + given);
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

  public void updateTiming(OptionalEffectTiming changes) {
    EffectTiming.Builder builder = timing.toBuilder();
    Optional.ofNullable(changes.getDelay()).ifPresent(builder::delay);
    Optional.ofNullable(changes.getDirection()).ifPresent(builder::direction);
    Optional.ofNullable(changes.getDuration()).ifPresent(builder::duration);
    Optional.ofNullable(changes.getEasing()).ifPresent(builder::easing);
    Optional.ofNullable(changes.getEndDelay()).ifPresent(builder::endDelay);
    Optional.ofNullable(changes.getFill()).ifPresent(builder::fill);
    Optional.ofNullable(changes.getIterations()).ifPresent(builder::iterations);
    EffectTiming changed = builder.build();
    double changedDuration = checkedDuration(changed);
    Double time = animation == null ? null : animation.getCurrentTime();
    duration = changedDuration;
    timing = changed;
    if (animation != null && time != null) {
      animation.setCurrentTime(time);
    }
  }

  /** How far along the keyframes the effect is, from 0 to 1 and without easing. */
  double progressAt(double time) {
    double active = Math.max(0, time - timing.getDelay());
    boolean over = active >= activeDuration();
    double overall = over ? timing.getIterations() : active / duration;
    double iteration = over && overall > 0 ? Math.ceil(overall) - 1 : Math.floor(overall);
    double progress = Double.isInfinite(overall) ? 1 : overall - iteration;
    boolean turned = timing.getDirection().startsWith("alternate") && iteration % 2 == 1;
    return turned == timing.getDirection().endsWith("reverse") ? progress : 1 - progress;
  }

  double endTime() {
    return Math.max(0, timing.getDelay() + activeDuration() + timing.getEndDelay());
  }

  private double activeDuration() {
    return duration == 0 || timing.getIterations() == 0 ? 0 : duration * timing.getIterations();
  }
}
