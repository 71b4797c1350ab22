package dev.pollard.dom.internal.range;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.webidl.internal.SparseField;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A boundary point that follows the tree. The tree knows its anchors but no range: all ranges with
 * an end at one place share its anchor, so an abandoned range is plain garbage, and a change costs
 * the same however many ranges there are. An anchor between children holds on to the child before
 * it, not to an index, so insertions leave it alone. When two places become one, one anchor
 * forwards to the other.
 */
public final class Anchor {
  private static final SparseField<Node, Anchor> AFTER = new SparseField<>();
  private static final SparseField<Node, Anchor> AT_START = new SparseField<>();

  /** Weak, because a text has room for many anchors where another node has room for two. */
  private static final SparseField<Node, NavigableMap<Integer, WeakReference<Anchor>>> IN_TEXT =
      new SparseField<>();

  private Node node;
  private int offset;
  private boolean afterNode;
  private @Nullable Anchor forward;

  private Anchor(Node node, int offset, boolean afterNode) {
    this.node = node;
    this.offset = offset;
    this.afterNode = afterNode;
  }

  /** The anchor at the point. */
  public static Anchor at(BoundaryPoint point) {
    Node node = point.node();
    AnchorKeeper.watch(node);
    if (node instanceof CharacterData) {
      return inText(node, point.offset());
    }
    return between(
        node, point.offset() == 0 ? null : node.getChildNodes().item(point.offset() - 1));
  }

  /** Where the anchor is now. */
  public BoundaryPoint point() {
    Anchor anchor = resolve();
    return new BoundaryPoint(
        container(), anchor.afterNode ? AnchorKeeper.index(anchor.node) + 1 : anchor.offset);
  }

  /** The node of {@link #point}, found without counting siblings. */
  public Node container() {
    Anchor anchor = resolve();
    return anchor.afterNode ? Objects.requireNonNull(anchor.node.getParentNode()) : anchor.node;
  }

  /** The anchor that this one has become. It shortens the way there for the next call. */
  private Anchor resolve() {
    Anchor last = this;
    while (last.forward != null) {
      last = last.forward;
    }
    for (Anchor each = this; each.forward != null; ) {
      Anchor next = each.forward;
      each.forward = last;
      each = next;
    }
    return last;
  }

  private static Anchor between(Node parent, @Nullable Node childBefore) {
    return childBefore == null
        ? AT_START.getOrCreate(parent, node -> new Anchor(node, 0, false))
        : AFTER.getOrCreate(childBefore, node -> new Anchor(node, 0, true));
  }

  private static Anchor inText(Node text, int offset) {
    NavigableMap<Integer, WeakReference<Anchor>> anchors =
        IN_TEXT.getOrCreate(text, unused -> new TreeMap<>());
    WeakReference<Anchor> known = anchors.get(offset);
    Anchor anchor = known == null ? null : known.get();
    if (anchor == null) {
      anchor = new Anchor(text, offset, false);
      anchors.put(offset, new WeakReference<>(anchor));
    }
    return anchor;
  }

  static boolean isAnyIn(Node node) {
    return AT_START.get(node) != null || AFTER.get(node) != null || IN_TEXT.get(node) != null;
  }

  /** Moves every anchor in or just after the node to where the node is about to be missing. */
  static void removing(Node removed, Node parent) {
    Node childBefore = removed.getPreviousSibling();
    for (Node node = removed; node != null; node = Traversal.next(node, removed)) {
      if (isAnyIn(node)) {
        moveBetween(take(AT_START, node), parent, childBefore);
        moveBetween(take(AFTER, node), parent, childBefore);
        for (Anchor anchor : takeFromText(node, -1)) {
          moveBetween(anchor, parent, childBefore);
        }
      }
    }
  }

  static void replaced(Node text, int offset, int count, int newCount) {
    for (Anchor anchor : takeFromText(text, offset)) {
      moveToText(
          anchor,
          text,
          anchor.offset <= offset + count ? offset : anchor.offset + newCount - count);
    }
  }

  /** The text's data from the offset on is about to be only in {@code rest}, its next sibling. */
  static void split(Node text, int offset, Node rest, Node parent) {
    for (Anchor anchor : takeFromText(text, offset)) {
      moveToText(anchor, rest, anchor.offset - offset);
    }
    moveBetween(take(AFTER, text), parent, rest);
  }

  /** The data of {@code merged} has been copied to the offset in an earlier sibling. */
  static void merged(Node into, int offset, Node merged) {
    for (Anchor anchor : takeFromText(merged, -1)) {
      moveToText(anchor, into, offset + anchor.offset);
    }
    moveToText(take(AFTER, Objects.requireNonNull(merged.getPreviousSibling())), into, offset);
  }

  private static @Nullable Anchor take(SparseField<Node, Anchor> field, Node node) {
    Anchor anchor = field.get(node);
    field.set(node, null);
    return anchor;
  }

  private static List<Anchor> takeFromText(Node text, int afterOffset) {
    NavigableMap<Integer, WeakReference<Anchor>> all = IN_TEXT.get(text);
    if (all == null) {
      return List.of();
    }
    Collection<WeakReference<Anchor>> later = all.tailMap(afterOffset, false).values();
    List<Anchor> taken = later.stream().map(WeakReference::get).filter(Objects::nonNull).toList();
    later.clear();
    IN_TEXT.set(text, all.isEmpty() ? null : all);
    return taken;
  }

  private static void moveBetween(
      @Nullable Anchor anchor, Node parent, @Nullable Node childBefore) {
    if (anchor != null) {
      SparseField<Node, Anchor> field = childBefore == null ? AT_START : AFTER;
      anchor.place(childBefore == null ? parent : childBefore, 0, childBefore != null);
      anchor.forward = field.get(anchor.node);
      field.set(anchor.node, anchor.resolve());
    }
  }

  private static void moveToText(@Nullable Anchor anchor, Node text, int offset) {
    if (anchor != null) {
      NavigableMap<Integer, WeakReference<Anchor>> anchors =
          IN_TEXT.getOrCreate(text, unused -> new TreeMap<>());
      WeakReference<Anchor> known = anchors.get(offset);
      anchor.place(text, offset, false);
      anchor.forward = known == null ? null : known.get();
      anchors.put(offset, new WeakReference<>(anchor.resolve()));
    }
  }

  private void place(Node node, int offset, boolean afterNode) {
    this.node = node;
    this.offset = offset;
    this.afterNode = afterNode;
  }
}
