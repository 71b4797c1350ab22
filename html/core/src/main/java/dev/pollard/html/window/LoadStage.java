package dev.pollard.html.window;

/** How far a page has come. See {@link WindowOptions.Builder#openUntil}. */
public enum LoadStage {
  /** The window shows the page, of which more may be on its way. */
  STARTED,
  /** {@code DOMContentLoaded} has been fired. Frames, images and async scripts may be missing. */
  PARSED,
  /** The {@code load} event has been fired. */
  LOADED
}
