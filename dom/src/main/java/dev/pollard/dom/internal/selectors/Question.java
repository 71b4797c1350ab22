package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/** A pseudo-class whose answer can change while the tree stays as it is. */
public interface Question {
  boolean answerFor(Element element, MatchContext context);

  /** The state that is asked about, or null for {@code :state()}. */
  @Nullable State state();
}
