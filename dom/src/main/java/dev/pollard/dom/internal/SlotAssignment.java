package dev.pollard.dom.internal;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.SlotAssignmentMode;
import dev.pollard.dom.Text;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://dom.spec.whatwg.org/#finding-slots-and-slotables">Which nodes a slot shows</a>.
 */
public final class SlotAssignment {
  private static final SparseField<Element, List<Node>> MANUAL_NODES = new SparseField<>();
  private static final SparseField<Node, Element> MANUAL_SLOT = new SparseField<>();

  private SlotAssignment() {}

  /** The slot that shows the node, even in a closed tree, or null. */
  public static @Nullable Element slotOf(Node node) {
    return node.getParentNode() instanceof Element parent ? slotOf(node, parent) : null;
  }

  static @Nullable Element slotOf(Node node, Element parent) {
    ShadowRoot shadow = Tree.shadowRoot(parent);
    if (shadow == null || !(node instanceof Element || node instanceof Text)) {
      return null;
    }
    if (isManual(shadow)) {
      Element slot = MANUAL_SLOT.get(node);
      return slot != null && slot.getRootNode() == shadow ? slot : null;
    }
    return SlotIndex.first(shadow, node instanceof Element element ? element.getSlot() : "");
  }

  /** The slot that shows the node, unless it is in a closed tree. */
  public static @Nullable Element openSlotOf(Node node) {
    return node.getParentNode() instanceof Element parent && parent.getShadowRoot() != null
        ? slotOf(node, parent)
        : null;
  }

  /** The children of the host that the slot shows. */
  public static List<Node> assignedNodes(Element slot) {
    if (!Tree.isInShadowTree(slot) || !(slot.getRootNode() instanceof ShadowRoot shadow)) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>();
    if (isManual(shadow)) {
      nodes.addAll(manualNodes(slot));
      nodes.removeIf(node -> node.getParentNode() != shadow.getHost());
      return nodes;
    }
    for (Node child = shadow.getHost().getFirstChild();
        child != null;
        child = child.getNextSibling()) {
      if (slotOf(child) == slot) {
        nodes.add(child);
      }
    }
    return nodes;
  }

  /** What the slot shows in the end: slots give way to their nodes, or else to their children. */
  public static List<Node> flattenedNodes(Element slot) {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(Tree.isInShadowTree(slot) ? List.of(slot) : List.of());
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (Tree.is(node, "slot") && Tree.isInShadowTree(node)) {
        List<Node> assigned = assignedNodes((Element) node);
        List<Node> shown = assigned.isEmpty() ? node.getChildNodes().toList() : assigned;
        for (int i = shown.size() - 1; i >= 0; i--) {
          pending.push(shown.get(i));
        }
      } else if (node instanceof Element || node instanceof Text) {
        nodes.add(node);
      }
    }
    return nodes;
  }

  /** <a href="https://html.spec.whatwg.org/#dom-slot-assign">Assigns nodes by hand</a>. */
  public static void assign(Element slot, List<? extends Node> nodes) {
    Map<Element, List<Node>> before = new LinkedHashMap<>();
    for (Node node : nodes) {
      Element other = MANUAL_SLOT.get(node);
      if (other != null) {
        before.computeIfAbsent(other, SlotAssignment::assignedNodes);
      }
    }
    before.computeIfAbsent(slot, SlotAssignment::assignedNodes);
    manualNodes(slot).forEach(node -> MANUAL_SLOT.set(node, null));
    nodes.forEach(node -> MANUAL_SLOT.set(node, slot));
    MANUAL_NODES.set(slot, List.copyOf(new LinkedHashSet<Node>(nodes)));
    for (Element changed : before.keySet()) {
      MANUAL_NODES.set(
          changed,
          manualNodes(changed).stream().filter(node -> MANUAL_SLOT.get(node) == changed).toList());
    }
    before.keySet().stream()
        .filter(changed -> !assignedNodes(changed).equals(before.get(changed)))
        .sorted(TreeOrder.COMPARATOR)
        .forEach(SlotAssignment::reassigned);
  }

  private static void reassigned(Element slot) {
    SlotChanges.signal(slot);
    if (slot.getRootNode() instanceof ShadowRoot shadow) {
      for (TreeObserver observer : Tree.state(slot).observers()) {
        observer.shadowTreeChanged(shadow.getHost());
      }
    }
  }

  static List<Node> manualNodes(Element slot) {
    return Objects.requireNonNullElse(MANUAL_NODES.get(slot), List.of());
  }

  static boolean isManual(ShadowRoot shadow) {
    return shadow.getSlotAssignment() == SlotAssignmentMode.MANUAL;
  }

  /** Files the slots of a new tree that was linked up unobserved. */
  public static void indexSlots(ShadowRoot shadow) {
    if (!isManual(shadow)) {
      SlotIndex.slotsIn(shadow).forEach(SlotIndex.of(shadow)::add);
    }
  }
}
