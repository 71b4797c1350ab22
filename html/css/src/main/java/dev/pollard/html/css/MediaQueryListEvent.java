package dev.pollard.html.css;

import dev.pollard.events.Event;

/** A {@link MediaQueryList} has begun or ceased to match. */
public final class MediaQueryListEvent extends Event {
  private final String media;
  private final boolean matches;

  /** Makes an event whose members all have their defaults. */
  public MediaQueryListEvent(String type) {
    this(type, MediaQueryListEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public MediaQueryListEvent(String type, MediaQueryListEventInit init) {
    super(type, init);
    media = init.getMedia();
    matches = init.getMatches();
  }

  public String getMedia() {
    return media;
  }

  public boolean getMatches() {
    return matches;
  }
}
