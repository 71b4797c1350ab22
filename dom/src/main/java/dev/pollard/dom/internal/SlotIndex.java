package dev.pollard.dom.internal;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The slots of a shadow tree that assigns by name. Only the first of each name shows anything. */
final class SlotIndex {
  private static final class Namesakes {
    private final Set<Element> slots = new HashSet<>(2);
    private Element first;

    private Namesakes(Element first) {
      this.first = first;
    }
  }

  private static final SparseField<ShadowRoot, SlotIndex> OF_SHADOW_ROOT = new SparseField<>();

  private final ShadowRoot shadow;
  private final Map<String, Namesakes> byName = new HashMap<>();

  /** The names that the host's children ask for; null when they have to be read again. */
  private @Nullable Set<String> wanted;

  private SlotIndex(ShadowRoot shadow) {
    this.shadow = shadow;
  }

  /** For those who change the tree. Readers use {@link #first}, which writes nothing. */
  static SlotIndex of(ShadowRoot shadow) {
    return OF_SHADOW_ROOT.getOrCreate(shadow, SlotIndex::new);
  }

  static @Nullable Element first(ShadowRoot shadow, String name) {
    SlotIndex index = OF_SHADOW_ROOT.get(shadow);
    Namesakes namesakes = index == null ? null : index.byName.get(name);
    return namesakes == null ? null : namesakes.first;
  }

  static String nameOf(Element slot) {
    return Objects.requireNonNullElse(Tree.attribute(slot, "name"), "");
  }

  /** The slots among the node and its descendants, in tree order. */
  static List<Element> slotsIn(Node root) {
    List<Element> slots = new ArrayList<>();
    for (Node node = root; node != null; node = Traversal.next(node, root)) {
      if (Tree.is(node, "slot")) {
        slots.add((Element) node);
      }
    }
    return slots;
  }

  void add(Element slot) {
    Namesakes namesakes = byName.computeIfAbsent(nameOf(slot), unused -> new Namesakes(slot));
    namesakes.slots.add(slot);
    if (TreeOrder.precedes(slot, namesakes.first)) {
      namesakes.first = slot;
    }
  }

  /** Takes out slots that have left the tree together, or one that no longer has the name. */
  void remove(String name, List<Element> slots) {
    Namesakes namesakes = Objects.requireNonNull(byName.get(name));
    slots.forEach(namesakes.slots::remove);
    if (namesakes.slots.isEmpty()) {
      byName.remove(name);
    } else if (!namesakes.slots.contains(namesakes.first)) {
      namesakes.first = Objects.requireNonNull(Traversal.find(shadow, namesakes.slots::contains));
    }
  }

  /** Whether some child of the host asks for a slot of this name. */
  boolean isWanted(String name) {
    if (wanted == null) {
      wanted = new HashSet<>();
      for (Node child = shadow.getHost().getFirstChild();
          child != null;
          child = child.getNextSibling()) {
        if (child instanceof Element || child instanceof Text) {
          wanted.add(child instanceof Element element ? element.getSlot() : "");
        }
      }
    }
    return wanted.contains(name);
  }

  /** To be called when a child of the host comes, goes or asks for another name. */
  void forgetWanted() {
    wanted = null;
  }
}
