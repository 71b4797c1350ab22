package dev.pollard.layout.tree;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.inline.TextWidth;
import dev.pollard.layout.style.BoxKind;
import org.jspecify.annotations.Nullable;

/**
 * Adds a box to a parent, inside the anonymous boxes that <a
 * href="https://drafts.csswg.org/css-tables-3/#fixup-algorithm">tables</a>, flex and grid
 * containers need around it. It looks at nothing but the last child, so more can be added at any
 * later time.
 */
final class Wrapping {
  private Wrapping() {}

  static void add(Box parent, Box child, BoxFactory factory) {
    Box holder = parent;
    while (true) {
      BoxKind wrapper = wrapperFor(holder, child);
      Box last = holder.lastChild();
      boolean continues = last != null && last.node == null && last.kind == wrapper;
      if (isIdleSpace(child, holder, continues ? last : null)
          || holder.kind == BoxKind.COLUMN
          || (holder.kind == BoxKind.COLUMN_GROUP && child.kind != BoxKind.COLUMN)) {
        return;
      } else if (wrapper == null || last == null || !continues) {
        Box added = wrapper == null ? child : factory.anonymous(wrapper, holder.style);
        holder.add(added);
        if (wrapper == null) {
          return;
        }
        last = added;
      }
      holder = last;
    }
  }

  /** The kind of anonymous box that must come between a parent and a child, if any. */
  private static @Nullable BoxKind wrapperFor(Box parent, Box child) {
    BoxKind kind = child.kind;
    return switch (parent.kind) {
      case TABLE ->
          kind.isTablePart() && kind != BoxKind.ROW && kind != BoxKind.CELL
              ? null
              : BoxKind.ROW_GROUP;
      case ROW_GROUP -> kind == BoxKind.ROW ? null : BoxKind.ROW;
      case ROW -> kind == BoxKind.CELL ? null : BoxKind.CELL;
      case COLUMN_GROUP -> null;
      case FLEX, GRID ->
          kind.isFragmented() ? BoxKind.BLOCK : kind.isTablePart() ? BoxKind.TABLE : null;
      default -> kind.isTablePart() ? BoxKind.TABLE : null;
    };
  }

  /**
   * Whether the child is white space that would show nothing. The wrapper is one that it would
   * join.
   */
  private static boolean isIdleSpace(Box child, Box holder, @Nullable Box wrapper) {
    if (child.kind != BoxKind.TEXT
        || wrapper != null
        || !child.text.chars().allMatch(c -> TextWidth.isSpace((char) c))) {
      return false;
    }
    Box last = holder.lastChild();
    boolean vanishes = child.style.text.collapsesSpaces && !child.style.text.keepsNewlines;
    return switch (holder.kind) {
      case INLINE -> false;
      case BLOCK, CELL, CAPTION ->
          (last != null && last.node == null && last.kind == BoxKind.TABLE)
              || (vanishes
                  && (last == null
                      || !(last.isInlineLevel()
                          || last.legend
                          || last.isFloat()
                          || last.isAbsolute())));
      default -> true;
    };
  }
}
