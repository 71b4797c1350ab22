package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.SlotAssignment;
import java.util.List;

/** {@code <slot>}: where a shadow tree shows its host's children. */
public final class HTMLSlotElement extends HTMLSlotElementReflection {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLSlotElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The host's children that this slot shows. */
  public List<Node> assignedNodes() {
    return assignedNodes(AssignedNodesOptions.DEFAULT);
  }

  /** The nodes that this slot shows, if asked with other slots replaced by theirs. */
  public List<Node> assignedNodes(AssignedNodesOptions options) {
    return List.copyOf(
        options.getFlatten()
            ? SlotAssignment.flattenedNodes(this)
            : SlotAssignment.assignedNodes(this));
  }

  /** The elements among {@link #assignedNodes()}. */
  public List<Element> assignedElements() {
    return assignedElements(AssignedNodesOptions.DEFAULT);
  }

  /** The elements among {@link #assignedNodes(AssignedNodesOptions)}. */
  public List<Element> assignedElements(AssignedNodesOptions options) {
    return assignedNodes(options).stream()
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  /** Chooses the elements and text that this slot shows, in a tree whose assignment is manual. */
  public void assign(Node... nodes) {
    for (Node node : nodes) {
      if (!(node instanceof Element || node instanceof Text)) {
        throw new IllegalArgumentException("assign: " + node + " is neither an element nor text");
      }
    }
    SlotAssignment.assign(this, List.of(nodes));
  }
}
