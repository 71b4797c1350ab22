package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.css.CssText;

/** {@code :state()}. */
final class CustomStateSelector extends SimpleSelector implements Question {
  private final String name;

  CustomStateSelector(String name) {
    this.name = name;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    return context.ask(element, this);
  }

  @Override
  public boolean answerFor(Element element, MatchContext context) {
    return context.states().hasCustomState(element, name);
  }

  @Override
  public String toString() {
    return ":state(" + CssText.identifier(name) + ")";
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    into.note(this, reach);
  }
}
