package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.webidl.internal.Ascii;

/** {@code .title}. */
final class ClassSelector extends SimpleSelector {
  final String name;
  private final boolean possible;

  ClassSelector(String name) {
    this.name = name;
    this.possible = AttributeSelector.isOneWord(name);
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    String classes = Tree.attribute(element, "class");
    if (classes == null || classes.length() < name.length() || !possible) {
      return false;
    }
    return context.quirks
        ? Ascii.containsTokenIgnoreCase(classes, name)
        : Ascii.containsToken(classes, name);
  }

  @Override
  public String toString() {
    return "." + CssText.identifier(name);
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    into.note(Dependencies.key('.', name), reach);
  }
}
