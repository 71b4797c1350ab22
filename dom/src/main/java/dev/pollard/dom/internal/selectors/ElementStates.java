package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/**
 * Answers the pseudo-classes that HTML defines. This class gives the answers for a program that has
 * no HTML elements; the {@code html} module installs a subclass. No method may write to the tree.
 */
public class ElementStates {
  private static volatile ElementStates installed = new ElementStates();

  protected ElementStates() {}

  public static void install(ElementStates states) {
    installed = states;
  }

  static ElementStates installed() {
    return installed;
  }

  public boolean isIn(State state, Element element, MatchContext context) {
    return state == State.DEFINED || state == State.LTR;
  }

  /** Answers {@code :state(name)}. */
  public boolean hasCustomState(Element element, String name) {
    return false;
  }

  /** The language of elements that no attribute gives one, or null if it is unknown. */
  public @Nullable String defaultLanguage(MatchContext context) {
    return null;
  }
}
