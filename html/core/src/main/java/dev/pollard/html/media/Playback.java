package dev.pollard.html.media;

import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.webidl.DOMException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#playing-the-media-resource">Playing the media
 * resource</a>, and seeking in it.
 */
final class Playback {
  /** How often browsers fire {@code timeupdate}. */
  private static final int UPDATE_MILLIS = 250;

  final Playhead playhead = new Playhead();
  boolean paused = true;
  boolean seeking;
  double rate = 1;

  private final HTMLMediaElement media;
  private final MediaTasks tasks;
  private final CueTimeline timeline;
  private boolean canAutoplay = true;
  private boolean showPoster = true;
  private boolean cueCheckQueued;
  private double defaultStart;
  private double lastUpdate;
  private int seeks;
  private @Nullable Scheduled tick;

  Playback(HTMLMediaElement media, MediaTasks tasks) {
    this.media = media;
    this.tasks = tasks;
    timeline = new CueTimeline(media, tasks);
  }

  /** The part of the load algorithm that concerns playback. */
  void reset(boolean hadResource) {
    halt();
    cueCheckQueued = false;
    canAutoplay = true;
    showPoster = true;
    if (hadResource) {
      if (playhead.position() != 0) {
        tasks.queueEvent("timeupdate");
      }
      playhead.reset();
      timeline.reset();
      seeking = false;
      paused = true;
      tasks.takePromises(interruption("a new load")).run();
    }
    setRate(media.getDefaultPlaybackRate());
  }

  /** The resource's duration has become known. */
  void open(double duration, double fragmentStart) {
    playhead.duration = duration;
    double start = defaultStart > 0 ? defaultStart : fragmentStart;
    defaultStart = 0;
    if (start > 0) {
      seek(start);
    }
  }

  void becamePlayable() {
    if (paused && canAutoplay && media.getAutoplay()) {
      unpause();
    } else if (!paused) {
      notifyAboutPlaying();
    }
  }

  double currentTime() {
    return defaultStart != 0 ? defaultStart : playhead.position();
  }

  boolean hasEnded() {
    return playhead.isAtEnd() && !media.getLoop();
  }

  CompletableFuture<Void> play() {
    CompletableFuture<Void> promise = tasks.newPromise();
    media.selection().selectIfEmpty();
    media.selection().demand();
    if (hasEnded()) {
      seek(0);
    }
    if (paused) {
      unpause();
    } else if (isPlayable()) {
      tasks.queueAndSettle(() -> {}, null);
    }
    canAutoplay = false;
    return promise;
  }

  void pause() {
    canAutoplay = false;
    if (!paused) {
      paused = true;
      halt();
      tasks.queueAndSettle(
          () -> {
            Events.fire(media, "timeupdate");
            Events.fire(media, "pause");
          },
          interruption("pause()"));
    }
  }

  /** An element that is put back before the script ends goes on playing. */
  void pauseIfLeftOut() {
    tasks.awaitStableState(
        () -> {
          if (!media.isConnected()) {
            pause();
          }
        });
  }

  void setRate(double rate) {
    if (this.rate != rate) {
      this.rate = rate;
      tasks.queueEvent("ratechange");
      run();
    }
  }

  void seek(double time) {
    if (Double.isNaN(playhead.duration)) {
      defaultStart = time;
      return;
    }
    halt();
    showPoster = false;
    seeking = true;
    playhead.jump(time);
    int seek = ++seeks;
    tasks.queueEvent("seeking");
    tasks.queue(
        () -> {
          if (seek == seeks) {
            finishSeek();
          }
        });
  }

  /** Cues or tracks have come, gone or moved. A run of such changes is looked at once. */
  void cuesChanged() {
    if (!showPoster && !cueCheckQueued) {
      cueCheckQueued = true;
      tasks.awaitStableState(this::catchUpWithCues);
    }
  }

  void catchUpWithCues() {
    if (cueCheckQueued) {
      cueCheckQueued = false;
      timeline.jumpTo(playhead.position());
      scheduleTick();
    }
  }

  private void finishSeek() {
    seeking = false;
    timeline.jumpTo(playhead.position());
    tasks.queueEvent("timeupdate");
    tasks.queueEvent("seeked");
    if (hasEnded()) {
      reachEnd();
    } else {
      run();
    }
  }

  private void unpause() {
    paused = false;
    tasks.queueEvent("play");
    if (isPlayable()) {
      notifyAboutPlaying();
    } else {
      tasks.queueEvent("waiting");
    }
  }

  private void notifyAboutPlaying() {
    tasks.queueAndSettle(() -> Events.fire(media, "playing"), null);
    if (showPoster) {
      showPoster = false;
      timeline.jumpTo(playhead.position());
    }
    run();
  }

  private boolean isPlayable() {
    return media.getReadyState() == HTMLMediaElement.HAVE_ENOUGH_DATA;
  }

  /** Sets the playhead going at the current rate, if nothing holds it. */
  void run() {
    halt();
    Page page = Page.of(media);
    if (page != null && !paused && !seeking && rate > 0 && isPlayable()) {
      playhead.start(page, rate);
      lastUpdate = page.now();
      schedule(page);
    }
  }

  private void halt() {
    playhead.stop();
    if (tick != null) {
      tick.cancel();
      tick = null;
    }
  }

  private void scheduleTick() {
    Page page = Page.of(media);
    if (tick != null && page != null) {
      tick.cancel();
      schedule(page);
    }
  }

  private void schedule(Page page) {
    double stop = Math.min(playhead.duration, timeline.nextBoundary());
    double untilStop = (stop - playhead.position()) * 1000 / rate;
    double untilUpdate = lastUpdate + UPDATE_MILLIS - page.now();
    // The allowance keeps an error in the last bit from costing a millisecond.
    double delay = Math.max(1, Math.ceil(Math.min(untilStop, untilUpdate) - 1e-6));
    tick = page.schedule(delay, "playing " + media.getCurrentSrc(), () -> tick(page));
  }

  private void tick(Page page) {
    boolean cueWantsPause = timeline.advanceTo(playhead.position());
    if (playhead.isAtEnd()) {
      reachEnd();
    } else if (cueWantsPause) {
      pause();
    } else {
      if (page.now() - lastUpdate >= UPDATE_MILLIS) {
        lastUpdate = page.now();
        tasks.queueEvent("timeupdate");
      }
      schedule(page);
    }
  }

  private void reachEnd() {
    if (media.getLoop()) {
      seek(0);
      return;
    }
    halt();
    tasks.queueEvent("timeupdate");
    tasks.queue(
        () -> {
          if (hasEnded() && !paused) {
            paused = true;
            Runnable reject = tasks.takePromises(interruption("the end of the resource"));
            Events.fire(media, "pause");
            reject.run();
          }
          Events.fire(media, "ended");
        });
  }

  private static DOMException interruption(String cause) {
    return new DOMException("play: interrupted by " + cause, DOMException.ABORT_ERROR);
  }
}
