package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;

/** Hears what a match rested on, so that a cache of matches can tell which changes concern it. */
public interface MatchLog {
  void asked(Element element, Place place);

  void answered(Element element, Question question, boolean answer);
}
