package dev.pollard.layout.grid;

import dev.pollard.html.internal.css.values.Value;
import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;
import java.util.List;

/**
 * The <a href="https://drafts.csswg.org/css-grid/#track-sizing">sizing functions</a> of a track.
 *
 * @param flex the maximum in {@code fr}, or unknown if it is not flexible
 * @param fitContent the argument of {@code fit-content()}, or {@code auto}
 */
record TrackSize(Length min, Length max, double flex, Length fitContent) {
  static TrackSize of(Value value) {
    List<Value> arguments = value.arguments();
    return switch (value.function()) {
      case "minmax" -> between(arguments.get(0), arguments.get(arguments.size() - 1));
      case "fit-content" ->
          new TrackSize(
              Length.AUTO, Length.MAX_CONTENT, Pixels.UNKNOWN, Length.of(arguments.get(0)));
      default -> between(value, value);
    };
  }

  private static TrackSize between(Value min, Value max) {
    double flex = max.unit().equals("fr") ? max.number() : Pixels.UNKNOWN;
    return new TrackSize(Length.of(min), Length.of(max), flex, Length.AUTO);
  }

  boolean hasPercentage() {
    return min.hasPercentage() || max.hasPercentage() || fitContent.hasPercentage();
  }

  /** The size that the track counts as when the automatic repetitions are counted. */
  double nominal(double base) {
    double least = min.resolve(base);
    return Math.max(Pixels.or(max.resolve(base), 0), Pixels.or(least, 0));
  }
}
