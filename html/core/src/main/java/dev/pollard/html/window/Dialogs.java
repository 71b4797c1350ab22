package dev.pollard.html.window;

import org.jspecify.annotations.Nullable;

/**
 * Answers a page's {@code alert}, {@code confirm} and {@code prompt} in place of a user. Each
 * method dismisses its dialog unless it is overridden.
 */
public interface Dialogs {
  /** Presses Cancel. */
  Dialogs DISMISS = new Dialogs() {};

  /** Presses OK, and leaves a prompt's text as the page proposed it. */
  Dialogs ACCEPT =
      new Dialogs() {
        @Override
        public boolean confirm(String message) {
          return true;
        }

        @Override
        public String prompt(String message, String proposal) {
          return proposal;
        }
      };

  /** Reads a message. */
  default void alert(String message) {}

  /** True for OK, false for Cancel. */
  default boolean confirm(String message) {
    return false;
  }

  /** The text to enter, or null for Cancel. */
  default @Nullable String prompt(String message, String proposal) {
    return null;
  }
}
