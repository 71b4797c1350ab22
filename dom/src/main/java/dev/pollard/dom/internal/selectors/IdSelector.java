package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.webidl.internal.Ascii;

/** {@code #main}. */
final class IdSelector extends SimpleSelector {
  final String id;

  IdSelector(String id) {
    this.id = id;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    String actual = Tree.attribute(element, "id");
    return actual != null
        && (context.quirks ? Ascii.equalsIgnoreCase(actual, id) : id.equals(actual));
  }

  @Override
  int specificity() {
    return Specificity.ID;
  }

  @Override
  public String toString() {
    return "#" + CssText.identifier(id);
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    into.note(Dependencies.key('#', id), reach);
  }
}
