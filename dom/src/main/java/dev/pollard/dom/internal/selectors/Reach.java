package dev.pollard.dom.internal.selectors;

/**
 * Which elements may match other selectors after something about one element has changed. That
 * element itself is always among them.
 *
 * @param descendants whether its descendants may, and those of the siblings that are counted
 * @param siblings how many of the siblings after it may
 * @param anchors whether elements may from which {@code :has()} looked at it
 * @param everything whether any element may
 */
public record Reach(boolean descendants, int siblings, boolean anchors, boolean everything) {
  public static final int ALL_SIBLINGS = Integer.MAX_VALUE;
  public static final Reach SELF = new Reach(false, 0, false, false);
  public static final Reach SUBTREE = new Reach(true, 0, false, false);
  public static final Reach ANCHORS = new Reach(false, 0, true, false);
  public static final Reach EVERYTHING = new Reach(false, 0, false, true);

  public Reach and(Reach other) {
    return new Reach(
        descendants || other.descendants,
        Math.max(siblings, other.siblings),
        anchors || other.anchors,
        everything || other.everything);
  }

  /** The reach of the compound before the combinator, if this is that of the one after it. */
  Reach before(Combinator combinator) {
    if (anchors || everything) {
      // Shortcut: inside :has(), a selector that looks up or back could lead anywhere.
      return EVERYTHING;
    }
    if (!combinator.relatesSiblings()) {
      return SUBTREE;
    }
    boolean all = combinator.reachesFar() || siblings == ALL_SIBLINGS;
    return new Reach(descendants, all ? ALL_SIBLINGS : siblings + 1, false, false);
  }
}
