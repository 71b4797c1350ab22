package dev.pollard.layout.style;

/** What a box is, which decides how its content is laid out. */
public enum BoxKind {
  /** No box at all: {@code display: none}. */
  NONE,
  /** An element whose children stand in its place. */
  CONTENTS,
  BLOCK,
  INLINE,
  TEXT,
  /** A {@code <br>}. */
  LINE_BREAK,
  FLEX,
  GRID,
  TABLE,
  CAPTION,
  COLUMN_GROUP,
  COLUMN,
  ROW_GROUP,
  ROW,
  CELL,
  /** An image, a frame, a control or the like, whose content is not made of boxes. */
  REPLACED;

  static BoxKind of(String display) {
    return switch (display) {
      case "none" -> NONE;
      case "contents" -> CONTENTS;
      case "inline", "inline list-item", "ruby", "ruby-text" -> INLINE;
      case "flex", "inline-flex", "-webkit-box", "-webkit-inline-box", "math", "block math" -> FLEX;
      case "grid", "inline-grid" -> GRID;
      case "table", "inline-table" -> TABLE;
      case "table-caption" -> CAPTION;
      case "table-column-group" -> COLUMN_GROUP;
      case "table-column" -> COLUMN;
      case "table-row-group", "table-header-group", "table-footer-group" -> ROW_GROUP;
      case "table-row" -> ROW;
      case "table-cell" -> CELL;
      default -> BLOCK;
    };
  }

  /** Whether the box belongs inside a table. */
  public boolean isTablePart() {
    return isTrack() || this == CAPTION || this == CELL;
  }

  /** Whether this is a row, a column or a group of them, which its table sizes and places. */
  public boolean isTrack() {
    return this == COLUMN_GROUP || this == COLUMN || this == ROW_GROUP || this == ROW;
  }

  /** Whether the box is cut into a fragment for each line that it is on. */
  public boolean isFragmented() {
    return this == INLINE || this == TEXT || this == LINE_BREAK;
  }
}
