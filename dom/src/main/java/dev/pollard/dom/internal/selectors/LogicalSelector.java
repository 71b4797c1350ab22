package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;

/** {@code :is()}, {@code :where()} and {@code :not()}. */
final class LogicalSelector extends SimpleSelector {
  private final String name;
  private final SelectorList selectors;
  private final boolean negated;

  LogicalSelector(String name, SelectorList selectors) {
    this.name = name;
    this.selectors = selectors;
    this.negated = name.equals("not");
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    return selectors.matches(element, context) != negated;
  }

  @Override
  int specificity() {
    return name.equals("where") ? 0 : selectors.specificity();
  }

  @Override
  boolean seesHost() {
    return selectors.seesHost();
  }

  @Override
  public String toString() {
    return ":" + name + "(" + selectors + ")";
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    selectors.describe(into, reach);
  }
}
