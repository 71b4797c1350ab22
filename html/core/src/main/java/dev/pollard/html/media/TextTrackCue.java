package dev.pollard.html.media;

import dev.pollard.events.EventTarget;
import dev.pollard.webidl.internal.Require;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that belongs to a stretch of a media resource. It hears {@code enter} and {@code exit}
 * as playback passes. Times are in seconds.
 *
 * @see <a href="https://html.spec.whatwg.org/#texttrackcue">HTML</a>
 */
public abstract sealed class TextTrackCue extends EventTarget permits VTTCue {
  /** The <a href="https://html.spec.whatwg.org/#text-track-cue-order">order</a> within a track. */
  static final Comparator<TextTrackCue> ORDER =
      Comparator.comparingDouble(TextTrackCue::getStartTime)
          .thenComparingDouble(cue -> -cue.endTime)
          .thenComparingLong(cue -> cue.arrival);

  @Nullable TextTrack track;
  long arrival;
  private String id = "";
  private double startTime;
  private double endTime;
  private boolean pauseOnExit;

  TextTrackCue(double startTime, double endTime) {
    setStartTime(startTime);
    setEndTime(endTime);
  }

  /** The track that it has been added to, or null. */
  public final @Nullable TextTrack getTrack() {
    return track;
  }

  public final String getId() {
    return id;
  }

  public final void setId(String id) {
    this.id = Objects.requireNonNull(id, "id");
  }

  /** When the cue appears, in seconds. */
  public final double getStartTime() {
    return startTime;
  }

  /** Sets the start, which must be finite. */
  public final void setStartTime(double seconds) {
    startTime = Require.finite("startTime", seconds);
    timesChanged();
  }

  /** When the cue ends, in seconds. */
  public final double getEndTime() {
    return endTime;
  }

  /** Sets the end. Positive infinity makes a cue that lasts to the end of the resource. */
  public final void setEndTime(double seconds) {
    if (Double.isNaN(seconds) || seconds == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("endTime: " + seconds + " is not a time");
    }
    endTime = seconds;
    timesChanged();
  }

  /** Whether playback pauses when it leaves the cue. */
  public final boolean getPauseOnExit() {
    return pauseOnExit;
  }

  public final void setPauseOnExit(boolean pauseOnExit) {
    this.pauseOnExit = pauseOnExit;
  }

  final boolean covers(double time) {
    return startTime <= time && time < endTime;
  }

  private void timesChanged() {
    if (track != null) {
      track.cueTimesChanged();
    }
  }
}
