package dev.pollard.html;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in markup. Immutable. */
public final class SourcePosition {
  private final int line;
  private final int column;

  /** Makes a position, as for comparing with one that the parser gave. */
  public SourcePosition(int line, int column) {
    this.line = line;
    this.column = column;
  }

  /** The line, counted from 1. */
  public int getLine() {
    return line;
  }

  /** The column, counted from 1 in UTF-16 code units. */
  public int getColumn() {
    return column;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourcePosition that && line == that.line && column == that.column;
  }

  @Override
  public int hashCode() {
    return Objects.hash(line, column);
  }

  /** The line and the column, as in {@code 3:17}. */
  @Override
  public String toString() {
    return line + ":" + column;
  }
}
