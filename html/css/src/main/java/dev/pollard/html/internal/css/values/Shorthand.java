package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A property that sets several others. Each subclass is one way to write their values. */
public abstract class Shorthand extends Property {
  private final List<Longhand> longhands;

  private record Serialized(List<String> values, String text) {}

  // Threads may race for this; it is immutable, so the worst outcome is to serialize again.
  private @Nullable Serialized latest;

  Shorthand(String name, String definition, List<Longhand> longhands) {
    super(name, definition);
    this.longhands = longhands;
  }

  @Override
  public final List<Longhand> longhands() {
    return longhands;
  }

  @Override
  public final String initial() {
    return serialize(longhands.stream().map(Longhand::initial).toList(), false);
  }

  /**
   * The value that sets the longhands to these, or nothing if there is none.
   *
   * @param computed whether to write it as {@code getComputedStyle} does
   */
  public abstract String serialize(List<String> values, boolean computed);

  /** Remembers its latest answer, since a style attribute is written anew at each change to it. */
  final String serializeSpecified(List<String> values) {
    Serialized known = latest;
    if (known == null || !known.values().equals(values)) {
      known = new Serialized(values, serialize(values, false));
      latest = known;
    }
    return known.text();
  }

  /** The longhands that the tokens mention with their values, or null if they are invalid. */
  final @Nullable Map<String, String> mentioned(List<Token> tokens) {
    Grammar.Match match = grammar().matchAll(tokens, null);
    if (match == null) {
      return null;
    }
    Map<String, String> values = new HashMap<>();
    for (Grammar.Piece piece : match.pieces()) {
      if (piece.longhand() != null) {
        values.put(piece.longhand(), piece.text());
      }
    }
    return values;
  }
}
