package dev.pollard.html.internal.animation;

import dev.pollard.dom.Element;
import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.animation.Timing.Phase;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.StyleTarget;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.loop.Scheduled;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An animation that CSS made for an element, which hears of its progress through events. */
abstract class OwnedAnimation extends Animation {
  /** Iterations that are shorter than a frame are reported once in each. */
  private static final double SHORTEST_WAIT = 16;

  final KeyframeEffect keyframes;
  private final Element owner;
  private final String pseudoElement;
  private Phase reported = Phase.IDLE;
  private double reportedIteration;
  private double lastTime;
  private boolean reportRequested;
  private @Nullable Scheduled nextReport;

  OwnedAnimation(DocumentTimeline timeline, StyleTarget target, EffectTiming timing) {
    this(
        timeline,
        target,
        new KeyframeEffect(timeline.page(), target.element(), target.pseudo(), timing));
  }

  private OwnedAnimation(DocumentTimeline timeline, StyleTarget target, KeyframeEffect keyframes) {
    super(timeline.page(), keyframes);
    this.keyframes = keyframes;
    owner = target.element();
    pseudoElement = target.pseudo() == null ? "" : "::" + target.pseudo();
  }

  /**
   * The event for a stage, or null if this kind of animation has none.
   *
   * @param stage {@code run}, {@code start}, {@code iteration}, {@code end} or {@code cancel}
   */
  abstract @Nullable Event eventFor(String stage, double elapsedSeconds, String pseudoElement);

  @Override
  public final void cancel() {
    lastTime = Objects.requireNonNullElse(getCurrentTime(), lastTime);
    super.cancel();
  }

  @Override
  final void timeChanged() {
    if (!reportRequested) {
      reportRequested = true;
      AnimationFrames.of(timeline.page())
          .beforeNextFrame(
              () -> {
                reportRequested = false;
                report();
              });
    }
  }

  @Override
  final void ranOut() {
    report();
  }

  /**
   * Fires the <a href="https://drafts.csswg.org/css-animations-2/#event-dispatch">events</a> for
   * what has happened since the last report.
   */
  private void report() {
    Timing timing = keyframes.timing();
    Double time = getCurrentTime();
    Phase before = reported;
    Phase phase = timing.phaseAt(time, getPlaybackRate() < 0);
    Timing.Position position = keyframes.position();
    double iteration = position == null ? 0 : position.iteration();
    boolean repeated =
        before == Phase.ACTIVE && phase == Phase.ACTIVE && iteration != reportedIteration;
    reported = phase;
    reportedIteration = iteration;
    scheduleReport(timing, time);

    double start = Math.max(0, Math.min(-timing.delay(), timing.activeDuration()));
    double end = Math.max(0, Math.min(timing.endTime() - timing.delay(), timing.activeDuration()));
    if (phase == Phase.IDLE) {
      if (before == Phase.BEFORE || before == Phase.ACTIVE) {
        fire("cancel", Math.max(0, Math.min(lastTime - timing.delay(), end)));
      }
      return;
    }
    if (before == Phase.IDLE) {
      fire("run", start);
    }
    Phase from = before == Phase.IDLE ? Phase.BEFORE : before;
    if (from != phase && from != Phase.ACTIVE) {
      fire("start", from == Phase.AFTER ? end : start);
    }
    if (from != phase && phase != Phase.ACTIVE) {
      fire("end", phase == Phase.AFTER ? end : start);
    }
    if (repeated) {
      fire("iteration", (iteration - timing.iterationStart()) * timing.duration());
    }
  }

  /** Sets a timer for the end of the delay or of this iteration. The very end has one already. */
  private void scheduleReport(Timing timing, @Nullable Double time) {
    if (nextReport != null) {
      nextReport.cancel();
      nextReport = null;
    }
    if (time == null || !isPlaying() || getPlaybackRate() <= 0 || reported == Phase.AFTER) {
      return;
    }
    double due =
        reported == Phase.BEFORE
            ? timing.activeStart()
            : timing.delay()
                + (reportedIteration + 1 - timing.iterationStart()) * timing.duration();
    if (due < timing.activeEnd()) {
      nextReport =
          timeline.schedule(
              Math.max(SHORTEST_WAIT, (due - time) / getPlaybackRate()), timeToRun(), this::report);
    }
  }

  private void fire(String stage, double elapsedMillis) {
    Event event = eventFor(stage, elapsedMillis / 1000, pseudoElement);
    if (event != null) {
      Events.fire(owner, event);
    }
  }

  /** The item of a comma-separated property for the animation at an index. A short list repeats. */
  static Value item(ComputedStyle style, String property, int index) {
    List<Value> items = style.get(PropertyTable.longhand(property)).items();
    return items.get(index % items.size());
  }

  /** Rounded to microseconds, so that 0.3 s is exactly 300 ms. */
  static double millis(Value seconds) {
    return Math.rint(seconds.number() * 1e6) / 1000;
  }
}
