package dev.pollard.dom.internal;

import dev.pollard.dom.Node;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link LiveSource} was last read: a node, and how many members come before it. A loop
 * over the view walks on from here, which makes the whole loop linear.
 *
 * <p>The node need not be a member, so the cursor can stay where a member was removed. With no node
 * it is at the end, or unset if no member comes before it either.
 */
final class MemberCursor {
  /**
   * Comparing a change with the cursor can mean a long walk, so a cursor that nobody uses is let
   * go.
   */
  private static final int MAX_CHANGES_WHILE_UNUSED = 64;

  private @Nullable Node node;
  private int membersBefore;
  private int changesWhileUnused;

  @Nullable Node node() {
    return node;
  }

  int membersBefore() {
    return membersBefore;
  }

  boolean isSet() {
    return node != null || membersBefore > 0;
  }

  void unset() {
    node = null;
    membersBefore = 0;
  }

  /** Called when a read has found the member at the index. */
  void moveTo(Node member, int index) {
    node = member;
    membersBefore = index;
    changesWhileUnused = 0;
  }

  /** Leaves a subtree that is being removed, in which some members came before the cursor. */
  void escapeTo(@Nullable Node following, int membersRemovedBefore) {
    node = following;
    membersBefore -= membersRemovedBefore;
  }

  /** Accounts for members that come or go at a place whose subtree does not hold the cursor. */
  void membersChangedAt(Node place, int difference) {
    if (++changesWhileUnused > MAX_CHANGES_WHILE_UNUSED) {
      unset();
    }
    if (isSet() && (node == null || TreeOrder.precedes(place, node))) {
      membersBefore += difference;
    }
  }
}
