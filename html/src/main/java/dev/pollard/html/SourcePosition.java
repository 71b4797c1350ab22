package dev.pollard.html;

/**
 * A place in markup.
 *
 * @param line counted from 1
 * @param column counted from 1, in UTF-16 code units
 */
public record SourcePosition(int line, int column) {
  @Override
  public String toString() {
    return line + ":" + column;
  }
}
