package dev.pollard.html.css;

import dev.pollard.events.EventTarget;
import dev.pollard.html.internal.css.cascade.MediaWatch;

/**
 * A media query that follows its window's viewport. While it has a listener for {@code change},
 * that event fires in the animation frame after {@link #getMatches} has changed.
 */
public final class MediaQueryList extends EventTarget {
  private final MediaWatch watch;

  /**
   * Called by a window: use {@code matchMedia}.
   *
   * @hidden
   */
  public MediaQueryList(MediaWatch watch) {
    this.watch = watch;
  }

  /** The query in canonical form. */
  public String getMedia() {
    return watch.media();
  }

  public boolean getMatches() {
    return watch.matches();
  }
}
