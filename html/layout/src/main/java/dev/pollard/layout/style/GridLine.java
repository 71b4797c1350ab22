package dev.pollard.layout.style;

import dev.pollard.html.internal.css.values.Value;

/**
 * A value of {@code grid-row-start} or the like.
 *
 * @param number zero if none is given
 * @param name empty if none is given
 */
public record GridLine(boolean span, int number, String name) {
  /** No grid has more tracks than this on either side of its first line, as the standard allows. */
  public static final int LIMIT = 10_000;

  private static final GridLine AUTO = new GridLine(false, 0, "");

  static GridLine of(Value value) {
    if (value.is("auto")) {
      return AUTO;
    }
    boolean span = false;
    int number = 0;
    String name = "";
    for (Value part : value.parts()) {
      if (part.is("span")) {
        span = true;
      } else if (part.isNumber()) {
        number = (int) Pixels.clamp(part.number(), -LIMIT, LIMIT);
      } else {
        name = part.text();
      }
    }
    return new GridLine(span, number, name);
  }

  /** Whether this names a line, rather than a span or {@code auto}. */
  public boolean isDefinite() {
    return !span && (number != 0 || !name.isEmpty());
  }
}
