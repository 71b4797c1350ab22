package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.TreeObserver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rendered elements that nobody has asked about yet. Once a document has animations, each frame
 * styles them, because a transition needs a style to start from.
 */
final class UnstyledElements implements TreeObserver, StyleListener {
  private final StyleResolver resolver;

  /** Every such element is one of these or lies below one. */
  private Set<Element> roots = new LinkedHashSet<>();

  UnstyledElements(StyleResolver resolver, Document document) {
    this.resolver = resolver;
    add(document.getDocumentElement());
  }

  void add(@Nullable Element root) {
    if (root != null) {
      roots.add(root);
    }
  }

  @Override
  public void inserted(Node node) {
    Node parent = node.getParentNode();
    // Below an element that has no style, an ancestor is listed already or is not rendered.
    if (node instanceof Element element
        && node.isConnected()
        && (!(parent instanceof Element) || resolver.known(parent) != null)) {
      add(element);
    }
  }

  @Override
  public void disconnected(Element element) {
    roots.remove(element);
  }

  @Override
  public void flatTreeChanged(Element host) {
    add(host);
  }

  void styleAll() {
    Deque<ElementStyle> pending = new ArrayDeque<>();
    Set<Element> visited = new HashSet<>();
    Set<Element> taken = roots;
    roots = new LinkedHashSet<>();
    taken.stream().map(resolver::styleOf).filter(Objects::nonNull).forEach(pending::add);
    while (!pending.isEmpty()) {
      ElementStyle style = pending.poll();
      if (style.isRendered() && visited.add(style.element())) {
        for (Node child : FlatTree.children(style.element())) {
          if (child instanceof Element element) {
            pending.add(style.child(element));
          }
        }
      }
    }
  }
}
