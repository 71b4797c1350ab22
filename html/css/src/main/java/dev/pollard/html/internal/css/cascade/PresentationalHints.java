package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that stand for declarations, where a selector in the default sheet cannot say so.
 */
final class PresentationalHints {
  private static final Set<String> SIZED =
      Set.of("img", "video", "iframe", "embed", "object", "table", "td", "th", "col", "hr");
  private static final Set<String> COLOURED =
      Set.of("body", "table", "thead", "tbody", "tfoot", "tr", "td", "th");

  private PresentationalHints() {}

  /** The element's hints, or null if it has none. */
  static @Nullable DeclarationBlock of(Element element) {
    DeclarationBlock block = null;
    for (int i = 0; i < Tree.attributeNames(element).length; i++) {
      String property = propertyFor(element, Tree.attributeNames(element)[i].localName);
      if (property != null) {
        block = block == null ? new DeclarationBlock() : block;
        block.append(
            Declaration.parse(
                property, Tokenizer.tokenize(Tree.attributeValues(element)[i]), false, true));
      }
    }
    return block;
  }

  private static @Nullable String propertyFor(Element element, String attribute) {
    if (Namespaces.SVG.equals(element.getNamespaceURI())) {
      boolean presentation =
          PropertyTable.find(attribute) instanceof Longhand && !attribute.equals("transform");
      return presentation ? attribute : null;
    }
    String name = element.getLocalName();
    return switch (attribute) {
      case "width", "height" -> SIZED.contains(name) ? attribute : null;
      case "bgcolor" -> COLOURED.contains(name) ? "background-color" : null;
      case "color" -> name.equals("font") ? "color" : null;
      case "face" -> name.equals("font") ? "font-family" : null;
      case "text" -> name.equals("body") ? "color" : null;
      default -> null;
    };
  }
}
