package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import java.util.Map;

/** The {@code &} that stands for the selectors of the enclosing style rule. */
final class NestingSelector extends SimpleSelector {
  private final SelectorList parent;

  NestingSelector(SelectorList parent) {
    this.parent = parent;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    // With two of these in each rule, the work would double at every level of nesting.
    context.steps++;
    Map<Element, Boolean> memo = context.memo(parent);
    Boolean known = memo == null ? null : memo.get(element);
    if (known != null) {
      return known;
    }
    boolean matches = parent.matches(element, context);
    if (memo != null) {
      memo.put(element, matches);
    }
    return matches;
  }

  @Override
  int specificity() {
    return parent.specificity();
  }

  @Override
  boolean seesHost() {
    return parent.seesHost();
  }

  @Override
  public String toString() {
    return "&";
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    if (into.isNew(parent, reach)) {
      parent.describe(into, reach);
    }
  }
}
