package dev.pollard.dom.internal;

/**
 * How much work a {@link LiveSource} may spend on following changes while nobody reads it.
 *
 * <p>Following a change is worth it only while it is cheaper than finding everything again. So each
 * read allows twice the cost of starting over, counted in nodes visited. A view that uses that up
 * stops following, and starts over at its next read. Either way, the total cost stays within a
 * constant factor of the better choice.
 */
final class RepairBudget {
  /** Even an empty view may follow this much, so that small ones are not dropped all the time. */
  private static final int MINIMUM = 256;

  /** About how many nodes the view would have to visit to learn again what it knows. */
  private int costOfStartingOver;

  private int left;

  /** Called on each read. */
  void renew() {
    left = MINIMUM + 2 * costOfStartingOver;
  }

  /** Renews the budget of a view that has just started over, and has visited this many nodes. */
  void restartAt(int nodesVisited) {
    costOfStartingOver = nodesVisited;
    renew();
  }

  /** Renews the budget of a view that knows where its member at the index is. */
  void reached(int index) {
    restartAt(Math.max(costOfStartingOver, index));
  }

  /** Pays for visiting nodes that have come into the view's part of the tree. */
  void nodesCame(int count) {
    costOfStartingOver += count;
    spend(count);
  }

  /** Pays for visiting nodes that are leaving it. */
  void nodesLeft(int count) {
    costOfStartingOver = Math.max(0, costOfStartingOver - count);
    spend(count);
  }

  void spend(int nodesVisited) {
    left -= nodesVisited;
  }

  /** Negative once the view should stop following. */
  int left() {
    return left;
  }
}
