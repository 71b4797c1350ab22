package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.Slot;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#named-access-on-the-window-object">Named access</a> on a
 * window.
 */
final class NamedAccess {
  private static final Slot<NodeSource<Element>> NAMED_ELEMENTS = new Slot<>();

  private NamedAccess() {}

  /** Every lookup of an undefined global variable ends here, so this does not walk the tree. */
  static @Nullable Object find(Environment page, String name) {
    BrowsingContext frame = page.frames().named(name);
    if (frame != null && mayShowName(page, frame)) {
      return frame.window();
    }
    Document document = page.document();
    Element found = document.getElementById(name);
    int count = found == null ? 0 : Tree.countById(document, name);
    for (Element element :
        NAMED_ELEMENTS.getOrCreate(document, NamedAccess::namedElements).snapshot()) {
      if (name.equals(Tree.attribute(element, "name")) && !element.getId().equals(name)) {
        found = element;
        count++;
      }
    }
    if (count < 2) {
      return found;
    }
    return Tree.collection(
        NodeSource.descendants(
            document, Element.class, e -> hasName(e, name), Generations.ID_OR_NAME));
  }

  /** A page of another origin must not plant variables here by renaming its own window. */
  private static boolean mayShowName(Environment page, BrowsingContext frame) {
    Element container = frame.container();
    return frame.page().origin().equals(page.origin())
        || (container != null && frame.name().equals(Tree.attribute(container, "name")));
  }

  private static NodeSource<Element> namedElements(Document document) {
    return NodeSource.descendants(
        document, Element.class, NamedAccess::isKnownByName, Generations.ID_OR_NAME);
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
