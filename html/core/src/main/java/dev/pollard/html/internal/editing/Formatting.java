package dev.pollard.html.internal.editing;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.html.css.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts the selected text into inline elements, and takes it out of them. */
final class Formatting {
  private static final String REMOVABLE =
      "b, big, cite, code, em, font, i, kbd, s, samp, small, span[style], strike, strong, sub, sup, tt, u, var";

  private final Flow flow;

  /** The selected texts and objects. They keep their identity whatever is done around them. */
  private final List<Node> leaves;

  /** Splits the texts at the ends of a span that is not empty. */
  Formatting(Flow flow, Span span) {
    this.flow = flow;
    Range range = Caret.toRange(span);
    BoundaryPoint end = Nodes.betweenNodes(span.end());
    range.setEnd(end.node(), end.offset());
    BoundaryPoint start = Nodes.betweenNodes(span.start());
    this.leaves = leavesIn(flow, new Span(start, Span.of(range).end()));
  }

  /** The texts and objects that show in a span, wholly or in part. */
  static List<Node> leavesIn(Flow flow, Span span) {
    List<Node> leaves = new ArrayList<>();
    Piece piece = flow.next(span.start(), true);
    while (piece.kind() != Piece.Kind.END && piece.near().positionTo(span.end()) < 0) {
      if (!piece.isEdge()) {
        leaves.add(piece.node());
      }
      piece = flow.next(piece.isEdge() ? piece.far() : Flow.beside(piece.node(), true), true);
    }
    return leaves;
  }

  /** The span of the same content, as it lies now; null if nothing showed in it. */
  @Nullable Span span() {
    if (leaves.isEmpty()) {
      return null;
    }
    return flow.tighten(
        new Span(
            Flow.beside(leaves.get(0), false), Flow.beside(leaves.get(leaves.size() - 1), true)));
  }

  /** Switches a format off if all the text has it, and otherwise on. */
  void toggle(InlineFormat format) {
    set(
        format,
        !leaves.stream().filter(Text.class::isInstance).allMatch(leaf -> format.isOn(leaf, flow)));
  }

  void set(InlineFormat format, boolean on) {
    lift(
        element ->
            element.matches(format.selector)
                || (!Styles.inline(element).getPropertyValue(format.property).isEmpty()
                    && Tree.is(element, "span")
                    && Styles.inline(element).getLength() == 1
                    && (format.isInherited() || format.isOnOwnStyle(element))));
    List<Node> wrong = leaves.stream().filter(leaf -> format.isOn(leaf, flow) != on).toList();
    if (on) {
      wrap(wrong, Nodes.create(flow.root, format.elementName));
    } else if (format.isInherited()) {
      Element plain = Nodes.create(flow.root, "span");
      Styles.inline(plain).setProperty(format.property, "normal");
      wrap(wrong, plain);
    }
  }

  void removeFormats() {
    lift(element -> element.matches(REMOVABLE));
  }

  void link(String url) {
    unlink();
    Element link = Nodes.create(flow.root, "a");
    link.setAttribute("href", url);
    wrap(leaves, link);
  }

  void unlink() {
    lift(element -> element.matches("a[href]"));
  }

  /** Takes the leaves out of the inline elements that pass the test. */
  private void lift(Predicate<Element> test) {
    Set<Element> found = new LinkedHashSet<>();
    Set<Element> seen = new HashSet<>();
    for (Node leaf : leaves) {
      Element each = (Element) Nodes.parentOf(leaf);
      for (; !flow.isBlock(each) && seen.add(each); each = (Element) Nodes.parentOf(each)) {
        if (test.test(each)) {
          found.add(each);
        }
      }
    }
    for (Element element : found) {
      Node parent = Nodes.parentOf(element);
      Node first = leaves.get(0);
      Node last = leaves.get(leaves.size() - 1);
      if (element.contains(last)) {
        Nodes.splitUpTo(parent, Flow.beside(last, true));
      }
      Element selected = element;
      if (element.contains(first)) {
        Nodes.splitUpTo(parent, Flow.beside(first, false));
        selected = (Element) Nodes.childToward(parent, first);
      }
      Nodes.unwrap(selected);
    }
  }

  /** Wraps the nodes in copies of an element, as few as will do. */
  private void wrap(List<Node> nodes, Element model) {
    Set<Node> chosen = new HashSet<>(nodes);
    Set<Element> wrappers = new LinkedHashSet<>();
    Node done = null;
    for (Node node : nodes) {
      if (done == null || !done.contains(node)) {
        done = nodes.size() == 1 ? node : widestWithin(chosen, node);
        Element wrapper =
            done.getPreviousSibling() instanceof Element before && isCopy(before, model)
                ? before
                : null;
        if (wrapper == null) {
          wrapper = (Element) model.cloneNode(false);
          Nodes.insert(wrapper, Flow.beside(done, false));
        }
        wrapper.appendChild(done);
        wrappers.add(wrapper);
      }
    }
    for (Element wrapper : wrappers) {
      if (wrapper.getNextSibling() instanceof Element after && isCopy(after, model)) {
        Nodes.moveFrom(after.getFirstChild(), wrapper);
        after.remove();
      }
    }
  }

  /** The outermost inline element around a leaf that starts with it and ends with a chosen one. */
  private Node widestWithin(Set<Node> chosen, Node leaf) {
    Node widest = leaf;
    while (widest.getPreviousSibling() == null
        && !flow.isBlock(Nodes.parentOf(widest))
        && chosen.contains(Traversal.lastInclusiveDescendant(Nodes.parentOf(widest)))) {
      widest = Nodes.parentOf(widest);
    }
    return widest;
  }

  private static boolean isCopy(Element element, Element model) {
    return element.getLocalName().equals(model.getLocalName())
        && element.cloneNode(false).isEqualNode(model);
  }
}
