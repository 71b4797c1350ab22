package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/** Builds a document piece by piece, stopping after each script. */
interface TreeSource {
  /** A source for a document that is complete already. */
  TreeSource NONE = () -> null;

  /**
   * Builds up to the end of the next script and returns that, or null once the input is used up.
   */
  @Nullable Element run();

  /** The line on which the text of the last script starts. */
  default int scriptLine() {
    return 1;
  }

  /** Runs a script, during which {@code document.write} puts its text at the current place. */
  default void withInsertionPoint(Runnable script) {
    script.run();
  }

  /** Closes what the input left open. */
  default void finish() {}
}
