package dev.pollard.dom;

import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Knows which mutation observers watch which node, and <a
 * href="https://dom.spec.whatwg.org/#queueing-a-mutation-record">queues their records</a>. It is
 * among a document's tree observers only while a node of that document may be watched.
 */
final class ObserverRegistry implements TreeObserver {
  /** One observer of a node. A transient one has as its source the ancestor that the node left. */
  record Registration(MutationObserver observer, Interest interest, @Nullable Node source) {}

  /** A list of the watched nodes on the way to the root. */
  private record Watched(Node node, @Nullable Watched above) {}

  private static final SparseField<Node, List<Registration>> OF_NODE = new SparseField<>();
  private static final SparseField<Document, ObserverRegistry> OF_DOCUMENT = new SparseField<>();

  private final Document document;
  private int watchedNodes;

  // The last place that changed. Most changes are next to the one before, so in a deep tree the
  // search for watched ancestors ends here at once.
  private @Nullable Node lastPlace;
  private @Nullable Watched watchedFromLastPlace;

  private ObserverRegistry(Document document) {
    this.document = document;
  }

  /** Adds the registration, or puts it in the place of one with the same observer and source. */
  static void add(Node node, Registration added) {
    if (OF_NODE.get(node) == null) {
      count(node.document, 1);
    }
    List<Registration> all = OF_NODE.getOrCreate(node, unused -> new ArrayList<>(1));
    all.replaceAll(
        each -> each.observer == added.observer && each.source == added.source ? added : each);
    if (!all.contains(added)) {
      all.add(added);
    }
  }

  static void remove(Node node, Predicate<Registration> which) {
    List<Registration> all = OF_NODE.get(node);
    if (all != null && all.removeIf(which) && all.isEmpty()) {
      OF_NODE.set(node, null);
      count(node.document, -1);
    }
  }

  private static void count(Document document, int change) {
    ObserverRegistry registry = OF_DOCUMENT.getOrCreate(document, ObserverRegistry::new);
    registry.watchedNodes += change;
    registry.forgetPlace();
    if (registry.watchedNodes == 0) {
      document.state.removeObserver(registry);
    } else {
      document.state.addObserver(registry);
    }
  }

  @Override
  public void childListChanged(
      ParentNode parent,
      List<Node> added,
      List<Node> removed,
      @Nullable Node previous,
      @Nullable Node next) {
    queue(
        parent,
        MutationRecord.CHILD_LIST,
        null,
        unused -> MutationRecord.childList(parent, added, removed, previous, next));
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {
    queue(
        element,
        MutationRecord.ATTRIBUTES,
        name,
        withOld -> MutationRecord.value(element, name, withOld ? oldValue : null));
  }

  @Override
  public void dataReplaced(
      CharacterData node, int offset, int count, int newCount, String oldData) {
    queue(
        node,
        MutationRecord.CHARACTER_DATA,
        null,
        withOld -> MutationRecord.value(node, null, withOld ? oldData : null));
  }

  @Override
  public void inserted(Node node) {
    // The node, or a last place inside it, has new ancestors.
    if (node == lastPlace) {
      forgetPlace();
    }
    watchedFrom(Objects.requireNonNull(node.parent));
  }

  @Override
  public void removed(Node node, ParentNode oldParent) {
    Watched nearest = node == lastPlace ? watchedAboveLastPlace() : watchedFrom(oldParent);
    for (Watched watched = nearest; watched != null; watched = watched.above) {
      for (Registration each : registrations(watched.node)) {
        if (each.interest.options().getSubtree()) {
          add(
              node,
              new Registration(
                  each.observer,
                  each.interest,
                  Objects.requireNonNullElse(each.source, watched.node)));
          each.observer.follow(node);
        }
      }
    }
    lastPlace = oldParent;
    watchedFromLastPlace = nearest;
  }

  @Override
  public void adopted(Node root, Document oldDocument) {
    forgetPlace();
    for (Node node = root;
        node != null && oldDocument == document;
        node = Traversal.nextShadowIncluding(node, root)) {
      if (OF_NODE.get(node) != null) {
        count(oldDocument, -1);
        count(node.document, 1);
      }
    }
  }

  private void queue(
      Node target,
      String type,
      @Nullable Name attribute,
      Function<Boolean, MutationRecord> withOldValue) {
    Map<MutationObserver, Boolean> interested = new LinkedHashMap<>();
    for (Watched watched = watchedFrom(target); watched != null; watched = watched.above) {
      for (Registration each : registrations(watched.node)) {
        if ((watched.node == target || each.interest.options().getSubtree())
            && each.interest.wants(type, attribute)) {
          interested.merge(each.observer, each.interest.wantsOldValue(type), Boolean::logicalOr);
        }
      }
    }
    interested.forEach((observer, wantsOld) -> observer.enqueue(withOldValue.apply(wantsOld)));
  }

  /** The watched among the node and its ancestors, nearest first. */
  private @Nullable Watched watchedFrom(Node place) {
    List<Node> found = new ArrayList<>();
    Node lastParent = lastPlace == null ? null : lastPlace.parent;
    Node node = place;
    for (; node != null && node != lastPlace && node != lastParent; node = node.parent) {
      if (OF_NODE.get(node) != null) {
        found.add(node);
      }
    }
    Watched nearest =
        node == null ? null : node == lastPlace ? watchedFromLastPlace : watchedAboveLastPlace();
    for (int i = found.size() - 1; i >= 0; i--) {
      nearest = new Watched(found.get(i), nearest);
    }
    lastPlace = place;
    watchedFromLastPlace = nearest;
    return nearest;
  }

  private @Nullable Watched watchedAboveLastPlace() {
    Watched nearest = watchedFromLastPlace;
    return nearest != null && nearest.node == lastPlace ? nearest.above : nearest;
  }

  private void forgetPlace() {
    lastPlace = null;
    watchedFromLastPlace = null;
  }

  private static List<Registration> registrations(Node node) {
    return Objects.requireNonNullElse(OF_NODE.get(node), Collections.emptyList());
  }
}
