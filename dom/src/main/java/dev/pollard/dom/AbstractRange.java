package dev.pollard.dom;

import dev.pollard.webidl.internal.PlatformObject;

/**
 * A stretch of a tree between two boundary points. A point is a node and an offset, which counts
 * UTF-16 code units in text and children in any other node.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-abstractrange">DOM Standard</a>
 */
public abstract sealed class AbstractRange extends PlatformObject permits Range, StaticRange {
  AbstractRange() {}

  public abstract Node getStartContainer();

  /** Where the range starts: a count of code units in text, or else of children. */
  public abstract int getStartOffset();

  public abstract Node getEndContainer();

  /** Where the range ends, counted as {@link #getStartOffset} is. */
  public abstract int getEndOffset();

  /** Whether the start and the end are the same point. */
  public final boolean getCollapsed() {
    return getStartContainer() == getEndContainer() && getStartOffset() == getEndOffset();
  }
}
