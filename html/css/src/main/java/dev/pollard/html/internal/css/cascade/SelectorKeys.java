package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element's name, ID and classes, in lower case so that they serve in quirks mode too. */
record SelectorKeys(Element element, String name, @Nullable String id, List<String> classes) {
  static SelectorKeys of(Element element) {
    String id = Tree.attribute(element, "id");
    String classes = Tree.attribute(element, "class");
    return new SelectorKeys(
        element,
        Ascii.toLower(element.getLocalName()),
        id == null ? null : Ascii.toLower(id),
        classes == null ? List.of() : Ascii.split(Ascii.toLower(classes)));
  }
}
