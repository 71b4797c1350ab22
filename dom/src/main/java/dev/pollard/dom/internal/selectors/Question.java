package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/**
 * A pseudo-class whose answer can change while the element's own attributes and place stay as they
 * are.
 */
public interface Question {
  boolean answerFor(Element element, MatchContext context);

  /** The state that is asked about, or null for {@code :state()} and {@code :has()}. */
  default @Nullable State state() {
    return null;
  }

  /** Whether this is a {@code :has()}, whose answer lies with other elements. */
  default boolean isRelational() {
    return false;
  }
}
