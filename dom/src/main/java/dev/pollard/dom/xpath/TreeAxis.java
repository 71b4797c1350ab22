package dev.pollard.dom.xpath;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import org.jaxen.expr.Step;
import org.jaxen.saxpath.Axis;
import org.jspecify.annotations.Nullable;

/** The <a href="https://www.w3.org/TR/xpath-10/#axes">axes</a>, each as a walk from an origin. */
enum TreeAxis {
  SELF,
  CHILD,
  PARENT,
  ATTRIBUTE,
  /** Always empty, as in browsers: the DOM has no namespace nodes. */
  NAMESPACE,
  DESCENDANT,
  DESCENDANT_OR_SELF,
  ANCESTOR,
  ANCESTOR_OR_SELF,
  FOLLOWING_SIBLING,
  PRECEDING_SIBLING,
  FOLLOWING,
  PRECEDING;

  static TreeAxis of(Step step) {
    return switch (step.getAxis()) {
      case Axis.SELF -> SELF;
      case Axis.CHILD -> CHILD;
      case Axis.PARENT -> PARENT;
      case Axis.ATTRIBUTE -> ATTRIBUTE;
      case Axis.DESCENDANT -> DESCENDANT;
      case Axis.DESCENDANT_OR_SELF -> DESCENDANT_OR_SELF;
      case Axis.ANCESTOR -> ANCESTOR;
      case Axis.ANCESTOR_OR_SELF -> ANCESTOR_OR_SELF;
      case Axis.FOLLOWING_SIBLING -> FOLLOWING_SIBLING;
      case Axis.PRECEDING_SIBLING -> PRECEDING_SIBLING;
      case Axis.FOLLOWING -> FOLLOWING;
      case Axis.PRECEDING -> PRECEDING;
      default -> NAMESPACE;
    };
  }

  boolean isReverse() {
    return this == ANCESTOR
        || this == ANCESTOR_OR_SELF
        || this == PRECEDING_SIBLING
        || this == PRECEDING;
  }

  /** The nodes on the axis, nearest first. */
  Iterator<Node> from(Node origin) {
    return switch (this) {
      case SELF -> new Walk(origin, node -> null);
      case CHILD -> new Walk(origin.getFirstChild(), Node::getNextSibling);
      case PARENT -> new Walk(NodeSets.parent(origin), node -> null);
      case ATTRIBUTE -> attributes(origin);
      case NAMESPACE -> Collections.emptyIterator();
      case DESCENDANT -> new Walk(origin.getFirstChild(), node -> Traversal.next(node, origin));
      case DESCENDANT_OR_SELF -> new Walk(origin, node -> Traversal.next(node, origin));
      case ANCESTOR -> new Walk(NodeSets.parent(origin), Node::getParentNode);
      case ANCESTOR_OR_SELF -> new Walk(origin, NodeSets::parent);
      case FOLLOWING_SIBLING -> new Walk(origin.getNextSibling(), Node::getNextSibling);
      case PRECEDING_SIBLING -> new Walk(origin.getPreviousSibling(), Node::getPreviousSibling);
      case FOLLOWING -> new Walk(firstFollowing(origin), node -> Traversal.next(node, null));
      case PRECEDING -> preceding(origin);
    };
  }

  /** The nodes on the axis of any of the origins, which are in document order. None comes twice. */
  List<Node> fromAll(List<Node> origins) {
    List<Node> found = new ArrayList<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    // Whatever precedes an origin precedes the last one too.
    int first = this == PRECEDING ? Math.max(0, origins.size() - 1) : 0;
    boolean overlaps = this != SELF && this != CHILD && this != ATTRIBUTE;
    for (Node origin : origins.subList(first, origins.size())) {
      for (Iterator<Node> walk = from(origin); walk.hasNext(); ) {
        Node node = walk.next();
        if (overlaps && !seen.add(node)) {
          break; // An earlier walk came by here, and went on the same way.
        }
        found.add(node);
      }
    }
    return found;
  }

  private static Iterator<Node> attributes(Node origin) {
    if (!(origin instanceof Element element) || !element.hasAttributes()) {
      return Collections.emptyIterator();
    }
    List<Node> attributes = new ArrayList<>();
    Name[] names = Tree.attributeNames(element);
    for (int i = 0; i < names.length; i++) {
      if (!Namespaces.XMLNS.equals(names[i].namespace)) {
        attributes.add(Tree.ACCESS.attributeView(element, i));
      }
    }
    return attributes.iterator();
  }

  private static @Nullable Node firstFollowing(Node origin) {
    return origin instanceof Attr attr && attr.getOwnerElement() != null
        ? Traversal.next(attr.getOwnerElement(), null)
        : Traversal.nextSkippingChildren(origin, null);
  }

  private static Iterator<Node> preceding(Node origin) {
    Node start = origin instanceof Attr ? NodeSets.parent(origin) : origin;
    Preceding link = new Preceding(start == null ? null : start.getParentNode());
    return new Walk(start == null ? null : link.before(start), link::before);
  }

  /** Steps back in document order, past the origin's ancestors. */
  private static final class Preceding {
    private @Nullable Node ancestor;

    Preceding(@Nullable Node parent) {
      ancestor = parent;
    }

    @Nullable Node before(Node node) {
      Node previous = Traversal.previous(node, null);
      while (previous != null && previous == ancestor) {
        ancestor = previous.getParentNode();
        previous = Traversal.previous(previous, null);
      }
      return previous;
    }
  }

  /** Follows a link from node to node, past a doctype, which XPath does not know. */
  private static final class Walk implements Iterator<Node> {
    private final Function<Node, @Nullable Node> link;
    private @Nullable Node next;

    Walk(@Nullable Node first, Function<Node, @Nullable Node> link) {
      this.link = link;
      this.next = pastDoctype(first);
    }

    @Override
    public boolean hasNext() {
      return next != null;
    }

    @Override
    public Node next() {
      Node node = next;
      if (node == null) {
        throw new NoSuchElementException();
      }
      next = pastDoctype(link.apply(node));
      return node;
    }

    private @Nullable Node pastDoctype(@Nullable Node node) {
      return node != null && node.getNodeType() == Node.DOCUMENT_TYPE_NODE
          ? link.apply(node)
          : node;
    }
  }
}
