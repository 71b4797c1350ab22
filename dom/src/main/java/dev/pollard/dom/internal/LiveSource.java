package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The children or descendants of a root that pass a test. It remembers its length, a cursor and,
 * once someone reads widely, a list; {@link Generations} says when those hold and has them
 * repaired.
 */
public final class LiveSource<T extends Node> implements NodeSource<T> {
  private static final int UNKNOWN = -1;

  /** The work that any view may spend on repairs between two reads, however small it is. */
  private static final int LEAST_CREDIT = 256;

  /** Each change is compared with the cursor, which can be far away, so an unused one is let go. */
  private static final int CURSOR_PATIENCE = 64;

  private final ParentNode root;

  /** The counters for the root's children, if the view is of those alone. */
  private final @Nullable Generations childGenerations;

  private final Class<T> type;
  private final Predicate<? super T> test;
  private final int dependsOn;

  private @Nullable Generations generations;
  private long stamp;
  private boolean watching;
  private boolean wasMember;

  /** About how many nodes it would take to find again what is known. */
  private int extent;

  /** The work left for repairs. Once they have cost more than starting over would, they stop. */
  private int credit;

  private int length = UNKNOWN;
  private @Nullable List<T> members;

  // The cursor is any node, not only a member, so that it can stay where a member was removed.
  // Null is the end, or with no members counted before it, unset.
  private @Nullable Node cursor;
  private int membersBeforeCursor;
  private int changesSinceCursorUse;

  /**
   * Nodes stepped over since the last change. When that would have paid for a list, one is made.
   */
  private int steps;

  private int stepsForList = 64;

  LiveSource(
      ParentNode root,
      @Nullable Generations childGenerations,
      Class<T> type,
      Predicate<? super T> test,
      int dependsOn) {
    this.root = root;
    this.childGenerations = childGenerations;
    this.type = type;
    this.test = test;
    this.dependsOn = dependsOn;
  }

  /** The parent's children of a type. The generations must hear of every change to them. */
  public static <T extends Node> NodeSource<T> children(
      ParentNode parent, Generations generations, Class<T> type) {
    return new LiveSource<>(parent, generations, type, node -> true, Generations.STRUCTURE);
  }

  @Override
  public int length() {
    refresh();
    return length != UNKNOWN ? length : members().size();
  }

  @Override
  public @Nullable T item(int index) {
    refresh();
    if (index < 0 || (length != UNKNOWN && index >= length)) {
      return null;
    }
    T member;
    if (members == null && steps < stepsForList) {
      member = walkTo(index);
    } else {
      member = index < members().size() ? members().get(index) : null;
    }
    if (member != null) {
      cursor = member;
      membersBeforeCursor = index;
      changesSinceCursorUse = 0;
      extent = Math.max(extent, index);
      renewCredit();
    }
    return member;
  }

  @Override
  public List<T> snapshot() {
    refresh();
    return members();
  }

  private void refresh() {
    renewCredit();
    if (watching) {
      return;
    }
    Generations now = currentGenerations();
    if (now != generations || now.stamp(dependsOn) != stamp) {
      length = UNKNOWN;
      members = null;
      unsetCursor();
      steps = 0;
      extent = 0;
      renewCredit();
    } else if (members != null) {
      // Nothing changes here, so there is no need to take another view's place among the watchers.
      return;
    }
    generations = now;
    watching = true;
    now.watch(this);
  }

  private void renewCredit() {
    credit = LEAST_CREDIT + 2 * extent;
  }

  /** What would be lost if the view heard of no more changes. */
  int credit() {
    return credit;
  }

  private void unsetCursor() {
    cursor = null;
    membersBeforeCursor = 0;
  }

  private Generations currentGenerations() {
    return childGenerations != null ? childGenerations : Tree.state(root).generations;
  }

  private List<T> members() {
    if (members == null) {
      List<T> found = new ArrayList<>();
      int visited = 0;
      for (Node node = root.getFirstChild(); node != null; node = next(node), visited++) {
        if (isMember(node)) {
          found.add(type.cast(node));
        }
      }
      members = Collections.unmodifiableList(found);
      length = found.size();
      stepsForList = Math.max(64, 2 * visited);
      extent = visited;
      renewCredit();
    }
    return members;
  }

  /** Walks from the nearest of the cursor, the start and the end. */
  private @Nullable T walkTo(int index) {
    boolean unset = cursor == null && membersBeforeCursor == 0;
    int distance = unset ? Integer.MAX_VALUE : Math.abs(index - membersBeforeCursor);
    if (length != UNKNOWN && length - index < Math.min(distance, index)) {
      return walkBack(null, length - index);
    }
    if (index + 1 < distance) {
      return walkOn(root.getFirstChild(), index);
    }
    return index < membersBeforeCursor ? walkBack(cursor, distance) : walkOn(cursor, distance);
  }

  private @Nullable T walkOn(@Nullable Node from, int membersToSkip) {
    int left = membersToSkip;
    for (Node node = from; node != null; node = next(node), steps++) {
      if (isMember(node) && left-- == 0) {
        return type.cast(node);
      }
    }
    return null;
  }

  private @Nullable T walkBack(@Nullable Node from, int count) {
    int left = count;
    for (Node node = previous(from); node != null && node != root; node = previous(node), steps++) {
      if (isMember(node) && --left == 0) {
        return type.cast(node);
      }
    }
    return null;
  }

  private @Nullable Node next(Node node) {
    return childGenerations != null ? node.getNextSibling() : Traversal.next(node, root);
  }

  private @Nullable Node previous(@Nullable Node node) {
    if (childGenerations != null) {
      return node == null ? root.getLastChild() : node.getPreviousSibling();
    }
    return node == null ? Traversal.lastInclusiveDescendant(root) : Traversal.previous(node, root);
  }

  private boolean isMember(Node node) {
    return type.isInstance(node) && test.test(type.cast(node));
  }

  void inserted(Node node) {
    if (covers(node)) {
      int count = 0;
      for (Node n = node; n != null; n = nextWithin(n, node), extent++, credit--) {
        count += isMember(n) ? 1 : 0;
      }
      changed(node, count);
    }
    repaired();
  }

  void removing(Node node) {
    if (covers(node)) {
      int count = 0;
      int countBeforeCursor = UNKNOWN;
      for (Node n = node; n != null; n = nextWithin(n, node), credit--) {
        extent = Math.max(0, extent - 1);
        countBeforeCursor = n == cursor ? count : countBeforeCursor;
        count += isMember(n) ? 1 : 0;
      }
      if (countBeforeCursor == UNKNOWN) {
        changed(node, -count);
      } else {
        cursor = Traversal.nextSkippingChildren(node, root);
        membersBeforeCursor -= countBeforeCursor;
        resize(-count);
      }
    }
    repaired();
  }

  void attributeChanging(Element element, int kind) {
    wasMember = (kind & dependsOn) != 0 && isMember(element);
  }

  void attributeChanged(Element element, int kind) {
    if ((kind & dependsOn) != 0) {
      if (wasMember != isMember(element) && covers(element)) {
        changed(element, wasMember ? -1 : 1);
      }
      repaired();
    }
  }

  void forgetIfMoved() {
    if (currentGenerations() != generations) {
      stopWatching();
      generations = null;
    }
  }

  void stopWatching() {
    watching = false;
    if (generations != null) {
      stamp = generations.stamp(dependsOn);
      generations.unwatch(this);
    }
  }

  private boolean covers(Node node) {
    if (childGenerations != null) {
      return true;
    }
    if (root instanceof Document) {
      ParentNode parent = node.getParentNode();
      return parent != null && parent.isConnected() && !Tree.isInShadowTree(parent);
    }
    Node ancestor = node.getParentNode();
    for (; ancestor != null && ancestor != root; credit--) {
      ancestor = ancestor.getParentNode();
    }
    return ancestor != null;
  }

  private @Nullable Node nextWithin(Node node, Node subtree) {
    return childGenerations != null ? null : Traversal.next(node, subtree);
  }

  /** Accounts for members that come or go at the node, whose subtree does not hold the cursor. */
  private void changed(Node node, int difference) {
    if (difference != 0 && ++changesSinceCursorUse > CURSOR_PATIENCE) {
      unsetCursor();
    }
    if (difference != 0
        && (cursor == null ? membersBeforeCursor > 0 : TreeOrder.precedes(node, cursor))) {
      membersBeforeCursor += difference;
    }
    resize(difference);
  }

  private void resize(int difference) {
    if (difference != 0) {
      length = length == UNKNOWN ? UNKNOWN : length + difference;
      members = null;
      steps = 0;
    }
  }

  private void repaired() {
    if (--credit < 0) {
      stopWatching();
    }
  }
}
