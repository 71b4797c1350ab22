package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;

/** A pseudo-class that {@link ElementStates} answers. */
final class StateSelector extends SimpleSelector {
  private final String text;
  private final State state;

  StateSelector(String text, State state) {
    this.text = text;
    this.state = state;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    return state != State.NEVER && context.states().isIn(state, element, context);
  }

  @Override
  public String toString() {
    return text;
  }
}
