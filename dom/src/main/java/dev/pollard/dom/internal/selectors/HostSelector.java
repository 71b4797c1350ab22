package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import org.jspecify.annotations.Nullable;

/** {@code :host}, {@code :host()} and {@code :host-context()}. */
final class HostSelector extends SimpleSelector {
  private final String name;
  private final @Nullable Compound condition;

  HostSelector(String name, @Nullable Compound condition) {
    this.name = name;
    this.condition = condition;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    if (element != context.host || condition == null) {
      return element == context.host;
    }
    // The argument looks at the host from outside, where it is an element like any other.
    MatchContext outside = context.outside();
    Node node = element;
    do {
      if (node instanceof Element candidate && condition.matches(candidate, outside)) {
        return true;
      }
      node = Traversal.parentOrHost(node);
    } while (node != null && !name.equals("host"));
    return false;
  }

  @Override
  int specificity() {
    return Specificity.add(Specificity.CLASS, condition == null ? 0 : condition.specificity());
  }

  @Override
  boolean seesHost() {
    return true;
  }

  @Override
  public String toString() {
    return ":" + name + (condition == null ? "" : "(" + condition + ")");
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    if (condition != null) {
      condition.describe(into, Reach.SUBTREE);
    }
  }
}
