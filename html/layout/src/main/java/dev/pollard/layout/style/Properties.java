package dev.pollard.layout.style;

import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads a computed style and keeps what it has read. Two styles with equal readings lay out alike,
 * however they differ in colours and the like.
 */
final class Properties {
  private final ComputedStyle style;
  private final List<Value> readings = new ArrayList<>(96);

  Properties(ComputedStyle style) {
    this.style = style;
  }

  static Longhand named(String name) {
    return PropertyTable.longhand(name);
  }

  /** The four properties whose names the pattern gives, with {@code *} for the side. */
  static List<Longhand> forSides(String pattern) {
    return Stream.of("top", "right", "bottom", "left")
        .map(side -> named(pattern.replace("*", side)))
        .toList();
  }

  Value get(Longhand property) {
    Value value = style.get(property);
    readings.add(value);
    return value;
  }

  /** For a property that few boxes read. */
  Value get(String property) {
    return get(named(property));
  }

  String text(Longhand property) {
    return get(property).text();
  }

  String text(String property) {
    return get(property).text();
  }

  Length length(Longhand property) {
    return Length.of(get(property));
  }

  List<Value> readings() {
    return readings;
  }
}
