package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.elements.DocumentNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#named-access-on-the-window-object">Named access</a> on a
 * window.
 */
final class NamedAccess {

  private NamedAccess() {}

  /** Every lookup of an undefined global variable ends here, so this does not walk the tree. */
  static @Nullable Object find(Page page, String name) {
    BrowsingContext frame = page.frames().named(name);
    if (frame != null && mayShowName(page, frame)) {
      return frame.window();
    }
    Document document = page.document();
    Element found = document.getElementById(name);
    int count = found == null ? 0 : Tree.ACCESS.countById(document, name);
    List<Element> byName =
        DocumentNames.holdersOf(document, name)
            .filter(element -> isKnownByName(element) && !element.getId().equals(name))
            .limit(2)
            .toList();
    found = byName.isEmpty() ? found : byName.get(0);
    count += byName.size();
    if (count < 2) {
      return found;
    }
    return Tree.ACCESS.collection(
        NodeSource.descendants(
            document, Element.class, e -> hasName(e, name), Generations.ID_OR_NAME));
  }

  /** A page of another origin must not plant variables here by renaming its own window. */
  private static boolean mayShowName(Page page, BrowsingContext frame) {
    Element container = frame.container();
    return frame.page().origin().equals(page.origin())
        || (container != null && frame.name().equals(Tree.attribute(container, "name")));
  }

  private static boolean hasName(Element element, String name) {
    return element.getId().equals(name)
        || (isKnownByName(element) && name.equals(Tree.attribute(element, "name")));
  }

  private static boolean isKnownByName(Element element) {
    String name = Tree.attribute(element, "name");
    return name != null
        && !name.isEmpty()
        && (Tree.is(element, "form")
            || Tree.is(element, "img")
            || Tree.is(element, "embed")
            || Tree.is(element, "object"));
  }
}
