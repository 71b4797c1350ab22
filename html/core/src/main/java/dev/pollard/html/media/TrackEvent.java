package dev.pollard.html.media;

import dev.pollard.events.Event;
import org.jspecify.annotations.Nullable;

/** The event of {@code addtrack} and {@code removetrack}. */
public final class TrackEvent extends Event {
  private final @Nullable TextTrack track;

  /** Makes an event with no track. */
  public TrackEvent(String type) {
    this(type, TrackEventInit.DEFAULT);
  }

  /** Makes an event with options. */
  public TrackEvent(String type, TrackEventInit init) {
    super(type, init);
    track = init.getTrack();
  }

  /** The track that was added or removed. */
  public @Nullable TextTrack getTrack() {
    return track;
  }
}
