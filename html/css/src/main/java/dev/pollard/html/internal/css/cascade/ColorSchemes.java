package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.ParsedText;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Objects;

/**
 * Chooses between the light and the dark <a
 * href="https://drafts.csswg.org/css-color-adjust/#color-scheme-prop">scheme</a>, for a user who
 * prefers light.
 */
final class ColorSchemes {
  private ColorSchemes() {}

  static boolean isDark(String schemes) {
    return Ascii.containsToken(schemes, "dark") && !Ascii.containsToken(schemes, "light");
  }

  /** What the document's first valid {@code <meta name=color-scheme>} chooses. */
  static boolean isDark(Document document) {
    Element meta =
        Traversal.find(
            document, element -> Tree.is(element, "meta") && !schemesOf(element).isEmpty());
    return meta != null && isDark(Ascii.toLower(schemesOf(meta).get(0).value()));
  }

  private static List<Declaration> schemesOf(Element meta) {
    String content = Tree.attribute(meta, "content");
    boolean named =
        Ascii.equalsIgnoreCase(
            Objects.requireNonNullElse(Tree.attribute(meta, "name"), ""), "color-scheme");
    return named && content != null
        ? ParsedText.declarations("color-scheme", content, false)
        : List.of();
  }
}
