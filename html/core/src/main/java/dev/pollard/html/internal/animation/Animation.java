package dev.pollard.html.internal.animation;

import dev.pollard.dom.Element;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.css.Styles;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.ScriptedStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.cascade.StyleTarget;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.webidl.DOMException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/web-animations/#animations">Plays</a> an effect. It starts and
 * pauses at once, as there is no first frame to wait for.
 */
public class Animation extends EventTarget {
  final DocumentTimeline timeline;
  private final CompletableFuture<Animation> ready = new CompletableFuture<>();
  private CompletableFuture<Animation> finished = new CompletableFuture<>();
  private String id = "";
  private String replaceState = "active";
  private @Nullable AnimationEffect effect;
  private double rate = 1;

  /** The current time as it was last set, or null when idle. */
  private @Nullable Double position;

  /** When the position was set, or null unless it has been moving since. */
  private @Nullable Double since;

  private @Nullable Scheduled arrival;

  public Animation(Page page, @Nullable AnimationEffect effect) {
    timeline = DocumentTimeline.of(page);
    TargetRules.GLOBAL.set(this, page);
    take(effect);
  }

  public String getId() {
    return id;
  }

  public void setId(String id) {
    this.id = id;
  }

  public AnimationTimeline getTimeline() {
    return timeline;
  }

  public @Nullable AnimationEffect getEffect() {
    return effect;
  }

  public void setEffect(@Nullable AnimationEffect other) {
    change(() -> take(other));
  }

  private void take(@Nullable AnimationEffect other) {
    if (other != null && other.animation != null && other.animation != this) {
      other.animation.setEffect(null);
    }
    if (effect != null) {
      effect.animation = null;
    }
    effect = other;
    if (other != null) {
      other.animation = this;
    }
  }

  public @Nullable Double getStartTime() {
    return since == null || position == null || rate == 0
        ? since
        : (Double) (since - position / rate);
  }

  public void setStartTime(@Nullable Double start) {
    seek(
        start == null ? getCurrentTime() : (Double) ((timeline.now() - start) * rate),
        start != null);
  }

  public @Nullable Double getCurrentTime() {
    if (position == null || since == null || isPastEnd(position)) {
      return position;
    }
    double time = position + (timeline.now() - since) * rate;
    return isPastEnd(time) ? limit() : time;
  }

  public void setCurrentTime(@Nullable Double time) {
    if (time == null && position != null) {
      throw new IllegalArgumentException("currentTime: only cancel() can take the time away");
    }
    seek(time, since != null);
  }

  public double getPlaybackRate() {
    return rate;
  }

  public void setPlaybackRate(double other) {
    change(() -> rate = other);
  }

  public String getPlayState() {
    Double time = getCurrentTime();
    if (time == null) {
      return "idle";
    } else if (since == null) {
      return "paused";
    }
    return isPastEnd(time) ? "finished" : "running";
  }

  public String getReplaceState() {
    return replaceState;
  }

  /** Always false, since nothing waits for a frame. */
  public boolean getPending() {
    return false;
  }

  public CompletableFuture<Animation> getReady() {
    ready.complete(this);
    return ready;
  }

  public CompletableFuture<Animation> getFinished() {
    return finished;
  }

  public void play() {
    Double time = getCurrentTime();
    boolean rewinds = time == null || time < 0 || time > endTime() || isPastEnd(time);
    seek(rewinds ? (Double) origin("play") : time, true);
  }

  public void pause() {
    Double time = getCurrentTime();
    seek(time == null ? origin("pause") : time, false);
  }

  public void reverse() {
    Double time = getCurrentTime();
    if (rate > 0 && (time == null || time <= 0)) {
      finiteEnd("reverse");
    }
    setPlaybackRate(-rate);
    play();
  }

  public void finish() {
    if (rate == 0) {
      throw new DOMException("finish: the playback rate is 0", DOMException.INVALID_STATE_ERROR);
    }
    seek(rate > 0 ? finiteEnd("finish") : 0, true);
    arrive();
  }

  public void cancel() {
    if (position == null) {
      return;
    }
    seek(null, false);
    if (timeline.page().isActive()
        && timeline.page().isScriptingEnabled()
        && finished.getNumberOfDependents() > 0) {
      timeline.page().realm().markHandled(finished);
    }
    finished.completeExceptionally(
        new DOMException("The animation was canceled", DOMException.ABORT_ERROR));
    finished = new CompletableFuture<>();
    fire("cancel");
  }

  public void persist() {
    change(() -> replaceState = "persisted");
  }

  public void commitStyles() {
    Element target = target();
    ElementStyle style = target == null ? null : timeline.styles().styleOf(target);
    if (style == null || !style.isRendered()) {
      throw new DOMException(
          "commitStyles: the animation's target is not rendered", DOMException.INVALID_STATE_ERROR);
    }
    Map<String, String> values = new LinkedHashMap<>();
    apply(style.target(), values);
    values.forEach(
        (property, value) ->
            ScriptedStyles.setProperty(
                Styles.inline(style.element()),
                property,
                KeyframeEffect.computed(property, value).text(),
                ""));
  }

  final @Nullable Element target() {
    return effect instanceof KeyframeEffect keyframes ? keyframes.getTarget() : null;
  }

  final void apply(StyleTarget target, Map<String, String> values) {
    if (effect instanceof KeyframeEffect keyframes) {
      keyframes.apply(target, values);
    }
  }

  /** Removes a finished animation that a later one hides, unless script has asked to keep it. */
  final void replace() {
    if (replaceState.equals("active") && getPlayState().equals("finished")) {
      change(() -> replaceState = "removed");
      fire("remove");
    }
  }

  /**
   * Makes a change to the animation or its effect, and goes on from the time that it had before.
   */
  final void change(Runnable steps) {
    Double time = getCurrentTime();
    KeyframeEffect old = effect instanceof KeyframeEffect keyframes ? keyframes : null;
    Element oldTarget = target();
    String oldPseudo = old == null ? null : old.pseudo();
    steps.run();
    if (oldTarget != null
        && (old != effect
            || oldTarget != target()
            || !Objects.equals(oldPseudo, old == null ? null : old.pseudo()))) {
      EffectStack.of(oldTarget, oldPseudo).list(this, false);
      timeline.restyle(oldTarget);
    }
    seek(time, since != null);
  }

  final boolean isPlaying() {
    return since != null;
  }

  /** How long until the animation finishes: infinite or NaN if it never will. */
  final double timeToRun() {
    Double time = getCurrentTime();
    return time == null || since == null ? Double.NaN : (limit() - time) / rate;
  }

  final void seek(@Nullable Double time, boolean playing) {
    position = time;
    since = playing ? timeline.now() : null;
    if (arrival != null) {
      arrival.cancel();
      arrival = null;
    }
    boolean over = time != null && playing && isPastEnd(time);
    if (finished.isDone() && !over) {
      finished = new CompletableFuture<>();
    }
    boolean relevant =
        time != null
            && !replaceState.equals("removed")
            && (!over || (effect != null && effect.position() != null));
    timeline.list(this, relevant, relevant && playing && !over);
    list(relevant);
    double wait = timeToRun();
    if (!finished.isDone() && Double.isFinite(wait)) {
      arrival = timeline.schedule(Math.max(0, wait), wait, this::reachLimit);
    }
    timeChanged();
  }

  /** Tells the target's style of the change. */
  private void list(boolean relevant) {
    if (effect instanceof KeyframeEffect keyframes && keyframes.getTarget() != null) {
      if (!(this instanceof OwnedAnimation)) {
        EffectStack.of(keyframes.getTarget(), keyframes.pseudo()).list(this, relevant);
      }
      timeline.restyle(keyframes.getTarget());
    }
  }

  /** Called after every jump, start and stop. */
  void timeChanged() {}

  /** Called when the animation has run to its end by itself. */
  void ranOut() {}

  private void reachLimit() {
    seek(position != null && isPastEnd(position) ? position : limit(), true);
    ranOut();
    arrive();
  }

  private void arrive() {
    if (getPlayState().equals("finished") && finished.complete(this)) {
      fire("finish");
      if (effect instanceof KeyframeEffect keyframes && keyframes.getTarget() != null) {
        EffectStack.of(keyframes.getTarget(), keyframes.pseudo()).removeReplacedBy(this, keyframes);
      }
    }
  }

  private void fire(String type) {
    Double time = getCurrentTime();
    AnimationPlaybackEventInit init =
        AnimationPlaybackEventInit.builder().currentTime(time).timelineTime(timeline.now()).build();
    AnimationFrames.of(timeline.page())
        .beforeNextFrame(() -> Events.fire(this, new AnimationPlaybackEvent(type, init)));
  }

  private double endTime() {
    return effect == null ? 0 : effect.timing().endTime();
  }

  private double origin(String operation) {
    return rate < 0 ? finiteEnd(operation) : 0;
  }

  private double limit() {
    return rate < 0 ? 0 : endTime();
  }

  private boolean isPastEnd(double time) {
    return rate != 0 && (time - limit()) * rate >= 0;
  }

  private double finiteEnd(String operation) {
    if (Double.isInfinite(endTime())) {
      throw new DOMException(
          operation + ": the animation has no end", DOMException.INVALID_STATE_ERROR);
    }
    return endTime();
  }
}
