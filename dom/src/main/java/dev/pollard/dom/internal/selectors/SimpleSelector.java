package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;

/** One condition on an element. */
abstract class SimpleSelector {
  abstract boolean matches(Element element, MatchContext context);

  int specificity() {
    return Specificity.CLASS;
  }

  /** Whether this can match a shadow host from inside its tree, where it has no features. */
  boolean seesHost() {
    return false;
  }

  @Override
  public abstract String toString();

  /** Notes what the answer depends on, given how far a change of the answer would reach. */
  void describe(Dependencies into, Reach reach) {}
}
