package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/** Hears what a match rested on, so that a cache of matches can tell which changes concern it. */
public interface MatchLog {
  void asked(Element element, Place place);

  void answered(Element element, Question question, boolean answer);

  /** The answer that was given before, if it is known to hold still and is dear to find again. */
  @Nullable Boolean knownAnswer(Element element, Question question);
}
