package dev.pollard.html.internal.editing;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.css.Styles;
import dev.pollard.html.internal.microsyntax.Numbers;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats that are switched on and off for stretches of text. */
enum InlineFormat {
  BOLD(EditKind.BOLD, "b", "b, strong", "font-weight"),
  ITALIC(EditKind.ITALIC, "i", "i, em", "font-style"),
  UNDERLINE(EditKind.UNDERLINE, "u", "u", "text-decoration-line"),
  STRIKE(EditKind.STRIKE, "strike", "strike, s", "text-decoration-line"),
  SUBSCRIPT(EditKind.SUBSCRIPT, "sub", "sub", "vertical-align"),
  SUPERSCRIPT(EditKind.SUPERSCRIPT, "sup", "sup", "vertical-align");

  private final EditKind edit;

  /** The element that switches it on. */
  final String elementName;

  /** Selects the elements that mean it. */
  final String selector;

  /** The style that can also give it. */
  final String property;

  InlineFormat(EditKind edit, String elementName, String selector, String property) {
    this.edit = edit;
    this.elementName = elementName;
    this.selector = selector;
    this.property = property;
  }

  /** The format that an edit switches, or null. */
  static @Nullable InlineFormat of(EditKind kind) {
    return Stream.of(values()).filter(each -> each.edit == kind).findAny().orElse(null);
  }

  boolean isInherited() {
    return this == BOLD || this == ITALIC;
  }

  /** Whether a node shows in this format. */
  boolean isOn(Node node, Flow flow) {
    Element element = Flow.elementOf(node);
    while (!isInherited() && !isOnOwnStyle(element) && !flow.isBlock(element)) {
      element = (Element) Nodes.parentOf(element);
    }
    return isOnOwnStyle(element);
  }

  boolean isOnOwnStyle(Element element) {
    String value = Styles.computed(element).getPropertyValue(property);
    return switch (this) {
      case BOLD -> Numbers.parseFloat(value).orElse(0) >= 600;
      case ITALIC -> value.equals("italic") || value.startsWith("oblique");
      case UNDERLINE -> value.contains("underline");
      case STRIKE -> value.contains("line-through");
      case SUBSCRIPT -> value.equals("sub");
      case SUPERSCRIPT -> value.equals("super");
    };
  }
}
