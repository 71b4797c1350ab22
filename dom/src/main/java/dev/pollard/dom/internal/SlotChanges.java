package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps slots indexed in a document that has shadow trees, and signals those whose nodes change.
 */
public final class SlotChanges implements TreeObserver {
  public static final SlotChanges OBSERVER = new SlotChanges();

  private SlotChanges() {}

  /** <a href="https://dom.spec.whatwg.org/#signal-a-slot-change">Signals a slot change</a>. */
  static void signal(@Nullable Element slot) {
    if (slot != null) {
      MutationQueue.of(Tree.document(slot)).signal(slot);
    }
  }

  @Override
  public void inserted(Node node) {
    changed(node, Objects.requireNonNull(node.getParentNode()));
  }

  @Override
  public void removed(Node node, ParentNode oldParent) {
    changed(node, oldParent);
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {
    String before = Objects.requireNonNullElse(oldValue, "");
    if (before.equals(Objects.requireNonNullElse(value, ""))) {
      return;
    }
    if (name.is("slot") && element.getParentNode() instanceof Element parent) {
      ShadowRoot shadow = Tree.shadowRoot(parent);
      if (shadow != null && !SlotAssignment.isManual(shadow)) {
        signal(SlotAssignment.slotsByName(shadow).get(before));
        signal(SlotAssignment.slotOf(element));
      }
    } else if (name.is("name")
        && Tree.is(element, "slot")
        && element.getRootNode() instanceof ShadowRoot shadow) {
      reindex(shadow);
    }
  }

  @Override
  public void adopted(Node node, Document oldDocument) {
    Tree.state(node).addObserver(this);
  }

  private static void changed(Node node, ParentNode parent) {
    if (parent instanceof Element element) {
      signal(SlotAssignment.slotOf(node, element));
    }
    if (!Tree.isInShadowTree(parent)) {
      return;
    }
    if (Tree.is(parent, "slot") && SlotAssignment.assignedNodes((Element) parent).isEmpty()) {
      signal((Element) parent);
    }
    for (Node n = node; n != null; n = Traversal.next(n, node)) {
      if (Tree.is(n, "slot")) {
        ShadowRoot shadow = (ShadowRoot) parent.getRootNode();
        if (!SlotAssignment.isManual(shadow)) {
          if (node.getParentNode() != null && Traversal.next(node, shadow) == null) {
            indexLast((Element) n, shadow);
          } else {
            reindex(shadow);
          }
          return;
        }
        if (SlotAssignment.manualNodes((Element) n).stream()
            .anyMatch(m -> m.getParentNode() == shadow.getHost())) {
          signal((Element) n);
        }
      }
    }
  }

  /** Shortcut: a slot at the very end, where a parser puts it, takes its name from no other. */
  private static void indexLast(Element slot, ShadowRoot shadow) {
    if (!SlotAssignment.indexIfFirst(slot, shadow)) {
      return;
    }
    // The slot does not know yet that it is in a shadow tree, so the host's children are asked.
    for (Node child = shadow.getHost().getFirstChild();
        child != null;
        child = child.getNextSibling()) {
      if (SlotAssignment.slotOf(child) == slot) {
        signal(slot);
        return;
      }
    }
  }

  /** Signals the slots that gain or lose a name that some child of the host asks for. */
  private static void reindex(ShadowRoot shadow) {
    Map<String, Element> before = SlotAssignment.slotsByName(shadow);
    SlotAssignment.indexSlots(shadow);
    Set<Element> changed = new HashSet<>();
    for (Node child = shadow.getHost().getFirstChild();
        child != null && !SlotAssignment.isManual(shadow);
        child = child.getNextSibling()) {
      Element old =
          child instanceof Element e
              ? before.get(e.getSlot())
              : child instanceof Text ? before.get("") : null;
      Element now = SlotAssignment.slotOf(child);
      if (old != now) {
        changed.add(old);
        changed.add(now);
      }
    }
    for (Node n = shadow; n != null && !changed.isEmpty(); n = Traversal.next(n, shadow)) {
      if (n instanceof Element slot && changed.remove(slot)) {
        signal(slot);
      }
    }
    before.values().stream().filter(changed::contains).forEach(SlotChanges::signal);
  }
}
