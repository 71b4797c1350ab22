package dev.pollard.dom;

import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.LiveSource;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;

/** A parent's two lists of children, which changes elsewhere in the document leave alone. */
final class ChildViews {
  private static final SparseField<ParentNode, Generations> GENERATIONS = new SparseField<>();
  private static final SparseField<Node, NodeList<Node>> CHILD_NODES = new SparseField<>();
  private static final SparseField<ParentNode, HTMLCollection<Element>> CHILDREN =
      new SparseField<>();

  private ChildViews() {}

  static NodeList<Node> childNodes(Node node) {
    return CHILD_NODES.getOrCreate(
        node,
        n ->
            new NodeList<>(
                n instanceof ParentNode parent
                    ? source(parent, Node.class)
                    : NodeSource.fixed(List.of())));
  }

  static HTMLCollection<Element> children(ParentNode parent) {
    return CHILDREN.getOrCreate(parent, p -> new HTMLCollection<>(source(p, Element.class)));
  }

  static Generations generations(ParentNode parent) {
    return GENERATIONS.getOrCreate(parent, p -> new Generations());
  }

  private static <T extends Node> NodeSource<T> source(ParentNode parent, Class<T> type) {
    parent.flags |= Node.HAS_CHILD_VIEWS;
    return LiveSource.children(parent, generations(parent), type);
  }
}
