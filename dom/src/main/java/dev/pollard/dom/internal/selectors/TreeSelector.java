package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;

/** The pseudo-classes about an element's place: {@code :root}, {@code :empty}, {@code :scope}. */
final class TreeSelector extends SimpleSelector {
  static final TreeSelector ROOT = new TreeSelector(":root");
  static final TreeSelector EMPTY = new TreeSelector(":empty");
  static final TreeSelector SCOPE = new TreeSelector(":scope");

  /** A {@code &} outside any style rule, which is {@code :scope} without its specificity. */
  static final TreeSelector UNNESTED = new TreeSelector("&");

  /** The root that a selector inside {@code @scope} starts from without saying so. */
  static final TreeSelector IMPLIED_SCOPE = new TreeSelector("");

  private final String text;

  private TreeSelector(String text) {
    this.text = text;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    if (this == EMPTY) {
      context.asked(element, Place.CHILDREN);
      return isEmpty(element);
    }
    if (this == ROOT || context.scope instanceof Document) {
      return element.getParentNode() instanceof Document;
    }
    return element == context.scope;
  }

  private static boolean isEmpty(Element element) {
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element || (child instanceof Text text && text.getLength() > 0)) {
        return false;
      }
    }
    return true;
  }

  @Override
  int specificity() {
    return this == UNNESTED || this == IMPLIED_SCOPE ? 0 : Specificity.CLASS;
  }

  @Override
  public String toString() {
    return text;
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    if (this == EMPTY) {
      into.note(Place.CHILDREN, reach);
    }
  }
}
