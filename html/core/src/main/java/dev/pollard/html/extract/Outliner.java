package dev.pollard.html.extract;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLHeadingElement;
import dev.pollard.html.elements.HTMLImageElement;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the outline of one sectioning element, as HTML5's outline algorithm does. */
final class Outliner {
  private static final Set<String> SECTIONING = Set.of("article", "aside", "nav", "section");
  private static final Set<String> SELF_CONTAINED =
      Set.of("blockquote", "body", "details", "dialog", "fieldset", "figure", "td");

  private final Element owner;
  private final List<Section> sections = new ArrayList<>();
  private Section current;

  private Outliner(Element owner) {
    this.owner = owner;
    this.current = new Section(owner);
    sections.add(current);
  }

  static List<Section> outline(Element root) {
    Deque<Outliner> open = new ArrayDeque<>(List.of(new Outliner(root)));
    Element element = root.getFirstElementChild();
    while (element != null) {
      Element next = enter(element, open) ? element.getFirstElementChild() : null;
      for (Element left = element;
          next == null && left != null && left != root;
          left = left.getParentElement()) {
        if (open.element().owner == left) {
          Outliner inner = open.pop();
          open.element().nest(inner);
        }
        next = left.getNextElementSibling();
      }
      element = next;
    }
    return open.element().sections;
  }

  /** Returns whether what is inside the element counts. */
  private static boolean enter(Element element, Deque<Outliner> open) {
    String name = Tree.type(element).htmlName;
    if (name == null) {
      return true;
    } else if (Tree.hasAttribute(element, "hidden") || SELF_CONTAINED.contains(name)) {
      return false;
    } else if (SECTIONING.contains(name)) {
      open.element().current.stopAwaitingHeading();
      open.push(new Outliner(element));
      return true;
    }
    Element ranking = name.equals("hgroup") ? highestHeadingIn(element) : element;
    if (ranking instanceof HTMLHeadingElement) {
      open.element().addHeading(element, rankOf(ranking), titleOf(ranking));
      return false;
    }
    return true;
  }

  private void addHeading(Element heading, int rank, String title) {
    if (!current.awaitsHeading()) {
      Section parent = current;
      while (parent != null && !parent.outranks(rank)) {
        parent = parent.parent();
      }
      current = new Section(heading);
      if (parent == null) {
        sections.add(current);
      } else {
        parent.add(current);
      }
    }
    current.name(heading, rank, title);
  }

  private void nest(Outliner inner) {
    current = sections.get(sections.size() - 1);
    inner.sections.forEach(current::add);
  }

  private static @Nullable Element highestHeadingIn(Element group) {
    Element highest = null;
    for (Element child = group.getFirstElementChild();
        child != null;
        child = child.getNextElementSibling()) {
      if (child instanceof HTMLHeadingElement
          && (highest == null || rankOf(child) < rankOf(highest))) {
        highest = child;
      }
    }
    return highest;
  }

  private static int rankOf(Element heading) {
    return heading.getLocalName().charAt(1) - '0';
  }

  private static String titleOf(Element heading) {
    StringBuilder title = new StringBuilder();
    Node node = heading.getFirstChild();
    while (node != null) {
      if (node instanceof Element element && isNotShown(element)) {
        node = Traversal.nextSkippingChildren(node, heading);
        continue;
      } else if (node instanceof Text text) {
        title.append(text.getData());
      } else if (node instanceof HTMLImageElement image) {
        title.append(image.getAlt());
      } else if (Tree.is(node, "br")) {
        title.append(' ');
      }
      node = Traversal.next(node, heading);
    }
    return Ascii.stripAndCollapse(title.toString());
  }

  private static boolean isNotShown(Element element) {
    String name = element.getLocalName();
    return name.equals("script") || name.equals("style") || Tree.hasAttribute(element, "hidden");
  }
}
