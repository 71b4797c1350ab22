package dev.pollard.html.internal.animation;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/web-animations/#animation-effects">What an animation does</a>,
 * and when.
 */
public abstract class AnimationEffect extends PlatformObject {
  @Nullable Animation animation;
  private EffectTiming options;
  private Timing timing;

  AnimationEffect(EffectTiming options) {
    timing = Timing.of(options);
    this.options = options;
  }

  final Timing timing() {
    return timing;
  }

  public Map<String, @Nullable Object> getTiming() {
    Map<String, @Nullable Object> result = new TreeMap<>();
    result.put("delay", timing.delay());
    result.put("direction", timing.direction());
    result.put("duration", Objects.requireNonNullElse(options.getDuration(), "auto"));
    result.put("easing", timing.easing().toString());
    result.put("endDelay", timing.endDelay());
    result.put("fill", timing.fill());
    result.put("iterationStart", timing.iterationStart());
    result.put("iterations", timing.iterations());
    return result;
  }

  public Map<String, @Nullable Object> getComputedTiming() {
    Timing.Position position = position();
    Map<String, @Nullable Object> result = getTiming();
    result.replace("fill", "auto", "none");
    result.put("duration", timing.duration());
    result.put("activeDuration", timing.activeDuration());
    result.put("endTime", timing.endTime());
    result.put("localTime", animation == null ? null : animation.getCurrentTime());
    result.put("progress", position == null ? null : position.progress());
    result.put("currentIteration", position == null ? null : position.iteration());
    return result;
  }

  public void updateTiming(OptionalEffectTiming changes) {
    EffectTiming.Builder builder = options.toBuilder();
    Optional.ofNullable(changes.getDelay()).ifPresent(builder::delay);
    Optional.ofNullable(changes.getDirection()).ifPresent(builder::direction);
    Optional.ofNullable(changes.getDuration()).ifPresent(builder::duration);
    Optional.ofNullable(changes.getEasing()).ifPresent(builder::easing);
    Optional.ofNullable(changes.getEndDelay()).ifPresent(builder::endDelay);
    Optional.ofNullable(changes.getFill()).ifPresent(builder::fill);
    Optional.ofNullable(changes.getIterationStart()).ifPresent(builder::iterationStart);
    Optional.ofNullable(changes.getIterations()).ifPresent(builder::iterations);
    setTiming(builder.build());
  }

  final void setTiming(EffectTiming changed) {
    Timing checked = Timing.of(changed);
    change(
        () -> {
          timing = checked;
          options = changed;
        });
  }

  /** Makes a change to the effect, and has its animation go on from where it was. */
  final void change(Runnable steps) {
    if (animation == null) {
      steps.run();
    } else {
      animation.change(steps);
    }
  }

  final Timing.@Nullable Position position() {
    return animation == null
        ? null
        : timing.positionAt(animation.getCurrentTime(), animation.getPlaybackRate() < 0);
  }
}
