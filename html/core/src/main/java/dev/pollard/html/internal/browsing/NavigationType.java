package dev.pollard.html.internal.browsing;

/** The way in which a page was reached. */
public enum NavigationType {
  NAVIGATE,
  RELOAD,
  BACK_FORWARD
}
