package dev.pollard.dom.internal.range;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://dom.spec.whatwg.org/#concept-range-extract">Extracts</a>, clones or deletes what
 * a span holds. The standard recurses into the two partly held branches; this lists them first, and
 * so needs no stack and is not misled by what a change sets off.
 */
public enum Contents {
  CLONE("cloneContents"),
  EXTRACT("extractContents"),
  DELETE("deleteContents");

  /** A node that is partly within the span, and the children of it that are wholly within. */
  private record Level(Node node, List<Node> children) {}

  private final String operation;

  Contents(String operation) {
    this.operation = operation;
  }

  /**
   * Does the work. The result is empty for {@link #DELETE}.
   *
   * @param collapse told where the span will be left, once it is certain that the work is allowed
   */
  public DocumentFragment of(Span span, Consumer<BoundaryPoint> collapse) {
    BoundaryPoint start = span.start();
    BoundaryPoint end = span.end();
    DocumentFragment fragment = Tree.document(start.node()).createDocumentFragment();
    if (start.equals(end)) {
      return fragment;
    }
    if (start.node() == end.node() && start.node() instanceof CharacterData text) {
      append(fragment, takeData(text, start.offset(), end.offset()));
      return fragment;
    }
    Node common = span.commonAncestor();
    List<Level> left = branch(start, common, true);
    List<Level> right = branch(end, common, false);
    Node leftTop = left.isEmpty() ? null : left.get(left.size() - 1).node;
    List<Node> middle =
        siblings(
            leftTop == null ? start.childAfter() : leftTop.getNextSibling(),
            right.isEmpty() ? end.childAfter() : right.get(right.size() - 1).node);
    if (this != DELETE && middle.stream().anyMatch(DocumentType.class::isInstance)) {
      throw new DOMException(
          operation + ": the range holds a doctype", DOMException.HIERARCHY_REQUEST_ERROR);
    }
    collapse.accept(leftTop == null ? start : BoundaryPoint.after(operation, leftTop));
    append(fragment, takeLeft(left, start.offset()));
    takeAll(middle, fragment);
    append(fragment, takeRight(right, end.offset()));
    return fragment;
  }

  /** The levels from the point's node up to a child of the common ancestor. */
  private static List<Level> branch(BoundaryPoint point, Node common, boolean isStart) {
    List<Level> levels = new ArrayList<>();
    Node edge = point.childAfter();
    for (Node node = point.node();
        node != common;
        node = Objects.requireNonNull(node.getParentNode())) {
      levels.add(
          new Level(node, isStart ? siblings(edge, null) : siblings(node.getFirstChild(), edge)));
      edge = isStart ? node.getNextSibling() : node;
    }
    return levels;
  }

  private static List<Node> siblings(@Nullable Node first, @Nullable Node stop) {
    List<Node> nodes = new ArrayList<>();
    for (Node node = first; node != null && node != stop; node = node.getNextSibling()) {
      nodes.add(node);
    }
    return nodes;
  }

  private @Nullable Node takeLeft(List<Level> levels, int offset) {
    // The shells are made from the top down, so that custom elements are constructed in tree order.
    List<@Nullable Node> copies = new ArrayList<>();
    for (int i = levels.size() - 1; i >= 0; i--) {
      Node node = levels.get(i).node;
      copies.add(
          node instanceof CharacterData text
              ? takeData(text, offset, text.getLength())
              : shell(node));
    }
    Node inner = null;
    for (Level level : levels) {
      Node copy = copies.remove(copies.size() - 1);
      append(copy, inner);
      takeAll(level.children, copy);
      inner = copy;
    }
    return inner;
  }

  /** Takes from the top down, which is tree order, but joins the copies from the bottom up. */
  private @Nullable Node takeRight(List<Level> levels, int offset) {
    List<@Nullable Node> copies = new ArrayList<>();
    for (int i = levels.size() - 1; i >= 0; i--) {
      Level level = levels.get(i);
      Node copy =
          level.node instanceof CharacterData text ? takeData(text, 0, offset) : shell(level.node);
      takeAll(level.children, copy);
      copies.add(copy);
    }
    for (int i = copies.size() - 1; i > 0; i--) {
      append(copies.get(i - 1), copies.get(i));
    }
    return copies.isEmpty() ? null : copies.get(0);
  }

  private @Nullable Node takeData(CharacterData text, int from, int to) {
    Node copy = shell(text);
    if (copy != null) {
      copy.setNodeValue(text.substringData(from, to - from));
    }
    if (this != CLONE) {
      text.deleteData(from, to - from);
    }
    return copy;
  }

  private @Nullable Node shell(Node node) {
    return this == DELETE ? null : node.cloneNode(false);
  }

  private void takeAll(List<Node> nodes, @Nullable Node into) {
    for (Node node : nodes) {
      Node parent = node.getParentNode();
      if (this != DELETE) {
        append(into, this == CLONE ? node.cloneNode(true) : node);
      } else if (parent != null) {
        parent.removeChild(node);
      }
    }
  }

  private static void append(@Nullable Node parent, @Nullable Node child) {
    if (parent != null && child != null) {
      parent.appendChild(child);
    }
  }
}
