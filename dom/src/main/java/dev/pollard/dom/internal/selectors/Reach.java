package dev.pollard.dom.internal.selectors;

import java.util.HashSet;
import java.util.Set;

/**
 * Which elements may match other selectors after something about one element has changed. That
 * element itself is always among them.
 *
 * @param descendants whether its descendants may, and those of the siblings that are counted
 * @param siblings how many of the siblings after it may
 * @param anchors the {@code :has()} selectors that may have looked at it from other elements
 * @param everything whether any element may
 */
public record Reach(boolean descendants, int siblings, Set<Question> anchors, boolean everything) {
  public static final int ALL_SIBLINGS = Integer.MAX_VALUE;
  public static final Reach SELF = new Reach(false, 0, Set.of(), false);
  public static final Reach SUBTREE = new Reach(true, 0, Set.of(), false);

  public static final Reach EVERYTHING = new Reach(false, 0, Set.of(), true);

  static Reach anchorsOf(Question has) {
    return new Reach(false, 0, Set.of(has), false);
  }

  public Reach and(Reach other) {
    Set<Question> both = anchors;
    if (!anchors.containsAll(other.anchors)) {
      both = new HashSet<>(anchors);
      both.addAll(other.anchors);
    }
    return new Reach(
        descendants || other.descendants,
        Math.max(siblings, other.siblings),
        both,
        everything || other.everything);
  }

  /** Whether elements other than later and lower ones may be concerned. */
  public boolean leadsUp() {
    return everything || !anchors.isEmpty();
  }

  /** The reach of the compound before the combinator, if this is that of the one after it. */
  Reach before(Combinator combinator) {
    if (leadsUp()) {
      // Shortcut: inside :has(), a selector that looks up or back could lead anywhere.
      return EVERYTHING;
    }
    if (!combinator.relatesSiblings()) {
      return SUBTREE;
    }
    boolean all = combinator.reachesFar() || siblings == ALL_SIBLINGS;
    return new Reach(descendants, all ? ALL_SIBLINGS : siblings + 1, Set.of(), false);
  }
}
