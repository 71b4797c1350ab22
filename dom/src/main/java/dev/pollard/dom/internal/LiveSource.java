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
 * The children or descendants of a root that pass a test: what stands behind a live collection.
 *
 * <p>A view caches up to three things: its length, a {@link MemberCursor}, and a list of all its
 * members. It keeps them true in one of two ways.
 *
 * <ul>
 *   <li>While it is <em>watching</em>, {@link Generations} tells it of each change, and it repairs
 *       the length and the cursor on the spot. That keeps "change, read, change, read" linear. Its
 *       {@link RepairBudget} says when watching has stopped being worth it.
 *   <li>Otherwise it compares a stamp at the next read, and forgets everything if the tree has
 *       changed.
 * </ul>
 *
 * <p>The list cannot be repaired cheaply, so it is made only when it is needed, or when reads that
 * jump about have already walked further than making it would.
 */
public final class LiveSource<T extends Node> implements NodeSource<T> {
  private static final int UNKNOWN = -1;

  /** A walk this short is never worth a list. */
  private static final int MIN_STEPS_BEFORE_LISTING = 64;

  private final ParentNode root;

  /** The counters for the root's children, if the view is of those alone. */
  private final @Nullable Generations childGenerations;

  private final Class<T> type;
  private final Predicate<? super T> test;

  /** The kinds of attribute that the test reads, as {@link Generations} numbers them. */
  private final int dependsOn;

  // What is cached.
  private int length = UNKNOWN;
  private final MemberCursor cursor = new MemberCursor();
  private @Nullable List<T> members;

  // How the cache is kept true.
  private final RepairBudget budget = new RepairBudget();
  private @Nullable Generations generations;
  private boolean watching;
  private long stampWhenWatchingStopped;
  private boolean wasMemberBeforeAttributeChange;

  // When a list pays.
  private int stepsSinceChange;
  private int stepsBeforeListing = MIN_STEPS_BEFORE_LISTING;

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
    if (members == null && stepsSinceChange < stepsBeforeListing) {
      member = walkTo(index);
    } else {
      member = index < members().size() ? members().get(index) : null;
    }
    if (member != null) {
      cursor.moveTo(member, index);
      budget.reached(index);
    }
    return member;
  }

  @Override
  public List<T> snapshot() {
    refresh();
    return members();
  }

  /** Starts a read: forgets the cache if it is stale, and watches from now on. */
  private void refresh() {
    budget.renew();
    if (watching) {
      return;
    }
    Generations now = currentGenerations();
    if (now != generations || now.stamp(dependsOn) != stampWhenWatchingStopped) {
      length = UNKNOWN;
      members = null;
      cursor.unset();
      stepsSinceChange = 0;
      budget.restartAt(0);
    } else if (members != null) {
      // The tree has stood still since the last read, so leave the few places among the watchers to
      // views that need them.
      return;
    }
    generations = now;
    watching = true;
    now.watch(this);
  }

  /** What would be lost if the view heard of no more changes. */
  int budgetLeft() {
    return budget.left();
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
      stepsBeforeListing = Math.max(MIN_STEPS_BEFORE_LISTING, 2 * visited);
      budget.restartAt(visited);
    }
    return members;
  }

  /** Walks from the nearest of the cursor, the start and the end. */
  private @Nullable T walkTo(int index) {
    int distance = cursor.isSet() ? Math.abs(index - cursor.membersBefore()) : Integer.MAX_VALUE;
    if (length != UNKNOWN && length - index < Math.min(distance, index)) {
      return walkBack(null, length - index);
    }
    if (index + 1 < distance) {
      return walkOn(root.getFirstChild(), index);
    }
    return index < cursor.membersBefore()
        ? walkBack(cursor.node(), distance)
        : walkOn(cursor.node(), distance);
  }

  private @Nullable T walkOn(@Nullable Node from, int membersToSkip) {
    int left = membersToSkip;
    for (Node node = from; node != null; node = next(node), stepsSinceChange++) {
      if (isMember(node) && left-- == 0) {
        return type.cast(node);
      }
    }
    return null;
  }

  private @Nullable T walkBack(@Nullable Node from, int count) {
    int left = count;
    for (Node node = previous(from);
        node != null && node != root;
        node = previous(node), stepsSinceChange++) {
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

  // What Generations tells a view that is watching.

  void inserted(Node subtree) {
    if (covers(subtree)) {
      int nodes = 0;
      int found = 0;
      for (Node node = subtree; node != null; node = nextWithin(node, subtree), nodes++) {
        found += isMember(node) ? 1 : 0;
      }
      budget.nodesCame(nodes);
      membersChangedAt(subtree, found);
    }
    finishRepair();
  }

  void removing(Node subtree) {
    if (covers(subtree)) {
      int nodes = 0;
      int found = 0;
      int foundBeforeCursor = UNKNOWN;
      for (Node node = subtree; node != null; node = nextWithin(node, subtree), nodes++) {
        foundBeforeCursor = node == cursor.node() ? found : foundBeforeCursor;
        found += isMember(node) ? 1 : 0;
      }
      budget.nodesLeft(nodes);
      if (foundBeforeCursor == UNKNOWN) {
        membersChangedAt(subtree, -found);
      } else {
        cursor.escapeTo(Traversal.nextSkippingChildren(subtree, root), foundBeforeCursor);
        resize(-found);
      }
    }
    finishRepair();
  }

  void attributeChanging(Element element, int kind) {
    wasMemberBeforeAttributeChange = (kind & dependsOn) != 0 && isMember(element);
  }

  void attributeChanged(Element element, int kind) {
    if ((kind & dependsOn) != 0) {
      if (wasMemberBeforeAttributeChange != isMember(element) && covers(element)) {
        membersChangedAt(element, wasMemberBeforeAttributeChange ? -1 : 1);
      }
      finishRepair();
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
      stampWhenWatchingStopped = generations.stamp(dependsOn);
      generations.unwatch(this);
    }
  }

  /** Whether the node is in the part of the tree that the view lists. */
  private boolean covers(Node node) {
    if (childGenerations != null) {
      return true;
    }
    if (root instanceof Document) {
      ParentNode parent = node.getParentNode();
      return parent != null && parent.isConnected() && !Tree.isInShadowTree(parent);
    }
    Node ancestor = node.getParentNode();
    while (ancestor != null && ancestor != root) {
      budget.spend(1);
      ancestor = ancestor.getParentNode();
    }
    return ancestor != null;
  }

  private @Nullable Node nextWithin(Node node, Node subtree) {
    return childGenerations != null ? null : Traversal.next(node, subtree);
  }

  private void membersChangedAt(Node place, int difference) {
    if (difference != 0) {
      cursor.membersChangedAt(place, difference);
      resize(difference);
    }
  }

  private void resize(int difference) {
    if (difference != 0) {
      length = length == UNKNOWN ? UNKNOWN : length + difference;
      members = null;
      stepsSinceChange = 0;
    }
  }

  private void finishRepair() {
    budget.spend(1);
    if (budget.left() < 0) {
      stopWatching();
    }
  }
}
