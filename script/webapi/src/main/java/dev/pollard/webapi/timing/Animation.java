package dev.pollard.webapi.timing;

import dev.pollard.dom.Element;
import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.webidl.DOMException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/web-animations/#animations">timing of an animation</a>,
 * which pages wait on before they add or remove content. It plays and pauses at once, as there is
 * no first frame to wait for.
 */
public final class Animation extends EventTarget {
  private final Page page;
  private final CompletableFuture<Animation> ready = new CompletableFuture<>();
  private CompletableFuture<Animation> finished = new CompletableFuture<>();
  private String id = "";
  private @Nullable AnimationEffect effect;
  private double rate = 1;

  /** The current time as it was last set, or null when idle. */
  private @Nullable Double position;

  /** When the position was set, or null unless it has been moving since. */
  private @Nullable Double since;

  private @Nullable Scheduled arrival;

  public Animation(Page page, @Nullable AnimationEffect effect) {
    this.page = page;
    TargetRules.GLOBAL.set(this, page);
    setEffect(effect);
  }

  public String getId() {
    return id;
  }

  public void setId(String id) {
    this.id = id;
  }

  public @Nullable AnimationEffect getEffect() {
    return effect;
  }

  public void setEffect(@Nullable AnimationEffect effect) {
    Double time = getCurrentTime();
    if (effect != null && effect.animation != null && effect.animation != this) {
      effect.animation.setEffect(null);
    }
    if (this.effect != null) {
      this.effect.animation = null;
    }
    this.effect = effect;
    if (effect != null) {
      effect.animation = this;
    }
    seek(time, since != null);
  }

  public @Nullable Double getStartTime() {
    return since == null || position == null || rate == 0
        ? since
        : (Double) (since - position / rate);
  }

  public void setStartTime(@Nullable Double start) {
    seek(start == null ? getCurrentTime() : (Double) ((page.now() - start) * rate), start != null);
  }

  public @Nullable Double getCurrentTime() {
    if (position == null || since == null || isPastEnd(position)) {
      return position;
    }
    double time = position + (page.now() - since) * rate;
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

  public void setPlaybackRate(double rate) {
    Double time = getCurrentTime();
    this.rate = rate;
    seek(time, since != null);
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
    page.realm().markHandled(finished);
    finished.completeExceptionally(
        new DOMException("The animation was canceled", DOMException.ABORT_ERROR));
    finished = new CompletableFuture<>();
    fire("cancel");
  }

  public void commitStyles() {
    Double time = getCurrentTime();
    if (effect instanceof KeyframeEffect keyframes && time != null) {
      keyframes.commitStyles(time);
    }
  }

  @Nullable Element target() {
    return effect instanceof KeyframeEffect keyframes ? keyframes.getTarget() : null;
  }

  private void seek(@Nullable Double time, boolean playing) {
    position = time;
    since = playing ? page.now() : null;
    if (arrival != null) {
      arrival.cancel();
      arrival = null;
    }
    boolean over = time != null && playing && isPastEnd(time);
    if (finished.isDone() && !over) {
      finished = new CompletableFuture<>();
    }
    if (time == null || over) {
      Animations.current(page).remove(this);
    } else {
      Animations.current(page).add(this);
    }
    double wait = time == null || !playing ? Double.NaN : (limit() - time) / rate;
    if (!finished.isDone() && Double.isFinite(wait)) {
      arrival = page.schedule(Math.max(0, wait), "end of an animation", this::reachLimit);
    }
  }

  private void reachLimit() {
    seek(position != null && isPastEnd(position) ? position : limit(), true);
    arrive();
  }

  private void arrive() {
    if (finished.complete(this)) {
      fire("finish");
    }
  }

  private void fire(String type) {
    AnimationFrames.of(page).beforeNextFrame(() -> Events.fire(this, new Event(type)));
  }

  private double endTime() {
    return effect == null ? 0 : effect.endTime();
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
