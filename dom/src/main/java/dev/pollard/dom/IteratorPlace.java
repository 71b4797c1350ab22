package dev.pollard.dom;

import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link NodeIterator} is. The tree knows the places but no iterator, and iterators at one
 * place share it: an abandoned one is plain garbage, and a removal costs the same however many
 * there are. When a removal makes two places one, one forwards to the other.
 */
final class IteratorPlace {
  private record Key(Node root, boolean before) {}

  private static final SparseField<Node, Map<Key, IteratorPlace>> AT_NODE = new SparseField<>();
  private static final TreeObserver KEEPER = new Keeper();

  private Key key;
  private Node node;
  private long users;
  private @Nullable IteratorPlace forward;

  private IteratorPlace(Key key, Node node) {
    this.key = key;
    this.node = node;
  }

  /** The place before or after the node, which follows removals until it is left. */
  static IteratorPlace enter(Node root, Node node, boolean before) {
    node.document.state.addObserver(KEEPER);
    IteratorPlace place =
        placesAt(node).computeIfAbsent(new Key(root, before), key -> new IteratorPlace(key, node));
    place.users++;
    return place;
  }

  void leave() {
    IteratorPlace place = resolve();
    if (--place.users == 0) {
      place.unlist();
    }
  }

  Node node() {
    return resolve().node;
  }

  boolean isBefore() {
    return resolve().key.before;
  }

  private IteratorPlace resolve() {
    IteratorPlace last = this;
    while (last.forward != null) {
      last = last.forward;
    }
    forward = last == this ? null : last;
    return last;
  }

  private static Map<Key, IteratorPlace> placesAt(Node node) {
    return AT_NODE.getOrCreate(node, unused -> new HashMap<>(2));
  }

  private void unlist() {
    Map<Key, IteratorPlace> places = placesAt(node);
    places.remove(key);
    AT_NODE.set(node, places.isEmpty() ? null : places);
  }

  /**
   * <a href="https://dom.spec.whatwg.org/#nodeiterator-pre-removing-steps">Pre-remove steps</a>.
   */
  private void moveOutOf(Node removed) {
    unlist();
    Node following = key.before ? Traversal.nextSkippingChildren(removed, key.root) : null;
    node =
        following != null
            ? following
            : Objects.requireNonNull(Traversal.previous(removed, key.root));
    key = new Key(key.root, following != null);
    forward = placesAt(node).putIfAbsent(key, this);
    if (forward != null) {
      forward.users += users;
    }
  }

  private static final class Keeper implements TreeObserver {
    @Override
    public void removing(Node removed) {
      for (Node node = removed; node != null; node = Traversal.next(node, removed)) {
        Map<Key, IteratorPlace> places = AT_NODE.get(node);
        if (places != null) {
          List.copyOf(places.values()).stream()
              .filter(place -> !removed.contains(place.key.root))
              .forEach(place -> place.moveOutOf(removed));
        }
      }
    }

    @Override
    public void adopted(Node root, Document oldDocument) {
      Node node = root;
      while (node != null && AT_NODE.get(node) == null) {
        node = Traversal.nextShadowIncluding(node, root);
      }
      if (node != null) {
        root.document.state.addObserver(this);
      }
    }
  }
}
