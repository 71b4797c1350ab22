package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        SlotIndex.of(shadow).forgetWanted();
        signal(SlotIndex.first(shadow, before));
        signal(SlotAssignment.slotOf(element));
      }
    } else if (name.is("name")
        && Tree.is(element, "slot")
        && element.getRootNode() instanceof ShadowRoot shadow
        && !SlotAssignment.isManual(shadow)) {
      reindex(
          shadow,
          List.of(before, SlotIndex.nameOf(element)),
          slots -> {
            slots.remove(before, List.of(element));
            slots.add(element);
          });
    }
  }

  @Override
  public void adopted(Node node, Document oldDocument) {
    Tree.state(node).addObserver(this);
  }

  private static void changed(Node node, ParentNode parent) {
    ShadowRoot hosted = parent instanceof Element host ? Tree.shadowRoot(host) : null;
    if (hosted != null) {
      SlotIndex.of(hosted).forgetWanted();
      signal(SlotAssignment.slotOf(node, hosted.getHost()));
    }
    if (!Tree.isInShadowTree(parent)) {
      return;
    }
    if (Tree.is(parent, "slot") && !showsNodes((Element) parent)) {
      signal((Element) parent);
    }
    List<Element> slots = SlotIndex.slotsIn(node);
    if (!slots.isEmpty()) {
      slotsChanged((ShadowRoot) parent.getRootNode(), slots, node.getParentNode() != null);
    }
  }

  private static boolean showsNodes(Element slot) {
    ShadowRoot shadow = (ShadowRoot) slot.getRootNode();
    if (SlotAssignment.isManual(shadow)) {
      return hasManualNodes(slot, shadow);
    }
    String name = SlotIndex.nameOf(slot);
    return SlotIndex.first(shadow, name) == slot && SlotIndex.of(shadow).isWanted(name);
  }

  private static boolean hasManualNodes(Element slot, ShadowRoot shadow) {
    return SlotAssignment.manualNodes(slot).stream()
        .anyMatch(node -> node.getParentNode() == shadow.getHost());
  }

  private static void slotsChanged(ShadowRoot shadow, List<Element> slots, boolean inserted) {
    if (SlotAssignment.isManual(shadow)) {
      slots.stream().filter(slot -> hasManualNodes(slot, shadow)).forEach(SlotChanges::signal);
      return;
    }
    Map<String, List<Element>> byName =
        slots.stream()
            .collect(
                Collectors.groupingBy(SlotIndex::nameOf, LinkedHashMap::new, Collectors.toList()));
    reindex(
        shadow,
        byName.keySet(),
        inserted ? index -> slots.forEach(index::add) : index -> byName.forEach(index::remove));
  }

  /**
   * Changes the index, and signals the slots that gain or lose a name that some child of the host
   * asks for: those in the tree in its order, and then those that have left it.
   */
  private static void reindex(
      ShadowRoot shadow, Collection<String> names, Consumer<SlotIndex> change) {
    Map<String, @Nullable Element> before = new LinkedHashMap<>();
    names.forEach(name -> before.put(name, SlotIndex.first(shadow, name)));
    SlotIndex index = SlotIndex.of(shadow);
    change.accept(index);
    List<Element> changed = new ArrayList<>();
    before.forEach(
        (name, old) -> {
          Element now = SlotIndex.first(shadow, name);
          if (old != now && index.isWanted(name)) {
            Stream.of(old, now).filter(Objects::nonNull).forEach(changed::add);
          }
        });
    changed.stream()
        .filter(shadow::contains)
        .sorted(TreeOrder.COMPARATOR)
        .forEach(SlotChanges::signal);
    changed.stream().filter(slot -> !shadow.contains(slot)).forEach(SlotChanges::signal);
  }
}
