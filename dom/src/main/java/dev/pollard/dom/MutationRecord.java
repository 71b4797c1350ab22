package dev.pollard.dom;

import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change that a {@link MutationObserver} saw. What does not apply to its type is null or empty.
 */
public final class MutationRecord extends PlatformObject {
  static final String CHILD_LIST = "childList";
  static final String ATTRIBUTES = "attributes";
  static final String CHARACTER_DATA = "characterData";

  private final String type;
  private final Node target;
  private final NodeList<Node> added;
  private final NodeList<Node> removed;
  private @Nullable Node previous;
  private @Nullable Node next;
  private @Nullable Name attribute;
  private @Nullable String oldValue;

  private MutationRecord(String type, Node target, List<Node> added, List<Node> removed) {
    this.type = type;
    this.target = target;
    this.added = new NodeList<>(NodeSource.fixed(List.copyOf(added)));
    this.removed = new NodeList<>(NodeSource.fixed(List.copyOf(removed)));
  }

  static MutationRecord childList(
      Node parent,
      List<Node> added,
      List<Node> removed,
      @Nullable Node previous,
      @Nullable Node next) {
    MutationRecord record = new MutationRecord(CHILD_LIST, parent, added, removed);
    record.previous = previous;
    record.next = next;
    return record;
  }

  /** A change to the attribute, or without one to the node's data. */
  static MutationRecord value(Node target, @Nullable Name attribute, @Nullable String oldValue) {
    MutationRecord record =
        new MutationRecord(
            attribute == null ? CHARACTER_DATA : ATTRIBUTES, target, List.of(), List.of());
    record.attribute = attribute;
    record.oldValue = oldValue;
    return record;
  }

  /** {@code "childList"}, {@code "attributes"} or {@code "characterData"}. */
  public String getType() {
    return type;
  }

  /** The node whose children, attribute or data changed. */
  public Node getTarget() {
    return target;
  }

  public NodeList<Node> getAddedNodes() {
    return added;
  }

  public NodeList<Node> getRemovedNodes() {
    return removed;
  }

  /** The child before those that were added or removed. */
  public @Nullable Node getPreviousSibling() {
    return previous;
  }

  /** The child after those that were added or removed. */
  public @Nullable Node getNextSibling() {
    return next;
  }

  /** The attribute's local name. */
  public @Nullable String getAttributeName() {
    return attribute == null ? null : attribute.localName;
  }

  public @Nullable String getAttributeNamespace() {
    return attribute == null ? null : attribute.namespace;
  }

  /** The value or data before the change, if the observer asked for it. */
  public @Nullable String getOldValue() {
    return oldValue;
  }
}
