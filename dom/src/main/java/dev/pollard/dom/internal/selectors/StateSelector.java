package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/** A pseudo-class that {@link ElementStates} answers. */
final class StateSelector extends SimpleSelector implements Question {
  private final String text;
  private final State state;

  StateSelector(String text, State state) {
    this.text = text;
    this.state = state;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    return context.ask(element, this);
  }

  @Override
  public boolean answerFor(Element element, MatchContext context) {
    return state != State.NEVER && context.states().isIn(state, element, context);
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public String toString() {
    return text;
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    into.note(this, reach);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StateSelector selector && selector.state == state;
  }

  @Override
  public int hashCode() {
    return state.hashCode();
  }
}
