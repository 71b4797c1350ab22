package dev.pollard.layout.box;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.style.Axis;
import org.jspecify.annotations.Nullable;

/** Lays out the content of one box. It may keep what it learns, to do less after a small change. */
public interface FormattingContext {
  /**
   * The widths of the content.
   *
   * @param height what percentages of the content's height refer to, or unknown
   */
  Widths widths(double height);

  /** Places the children, and reports how tall that makes the box. */
  Outcome layOut(Constraints constraints);

  /** The containing block that this box gives to an absolute descendant, within its padding box. */
  default Rect containingBlock(Box descendant, Rect paddingBox) {
    return paddingBox;
  }

  /** What the content takes beyond the boxes of the children, as lines and empty grid tracks do. */
  default @Nullable Rect contentExtent() {
    return null;
  }

  /** The used value of {@code grid-template-columns} or {@code -rows}, if this is a grid. */
  default @Nullable String describeTracks(Axis axis) {
    return null;
  }
}
