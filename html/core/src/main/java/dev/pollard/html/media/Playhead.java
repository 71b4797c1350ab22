package dev.pollard.html.media;

import dev.pollard.webidl.internal.Global;
import org.jspecify.annotations.Nullable;

/** A position in a resource that moves with a window's clock. All times are in seconds. */
final class Playhead {
  /** Positions are whole microseconds, so that sums of steps land exactly on a cue's times. */
  private static final double RESOLUTION = 1e6;

  double duration = Double.NaN;
  private double position;
  private TimeRanges played = new TimeRanges();

  /** The clock that moves it, or null while it stands still. */
  private @Nullable Global clock;

  private double rate;
  private double startedAt;

  double position() {
    if (clock == null) {
      return position;
    }
    double moved = position + (clock.now() - startedAt) * rate / 1000;
    return Math.min(duration, Math.max(position, Math.rint(moved * RESOLUTION) / RESOLUTION));
  }

  boolean isAtEnd() {
    return position() >= duration;
  }

  TimeRanges played() {
    double now = position();
    return now > position ? played.with(position, now) : played.copy();
  }

  void start(Global clock, double rate) {
    stop();
    this.clock = clock;
    this.rate = rate;
    startedAt = clock.now();
  }

  void stop() {
    if (clock != null) {
      played = played();
      position = position();
      clock = null;
    }
  }

  void jump(double time) {
    stop();
    position = Math.max(0, Math.min(duration, time));
  }

  void reset() {
    clock = null;
    duration = Double.NaN;
    position = 0;
    played = new TimeRanges();
  }
}
