package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named data type of the table. Some are written otherwise than they may be read. */
record Spelling(String type, Grammar term) implements Grammar {
  private static final Map<String, String> PERCENTAGES =
      Map.of("left", "0%", "top", "0%", "center", "50%", "right", "100%", "bottom", "100%");

  @Override
  public @Nullable Match match(Input input, int start) {
    Match match = term.match(input, start);
    if (match == null) {
      return null;
    }
    List<String> words = match.pieces().stream().map(Piece::text).toList();
    String text =
        switch (type) {
          case "position" -> position(words, input.surroundings() != null);
          case "words" -> words.size() == 1 ? match.text() : CssText.string(match.text());
          case "ratio" -> words.size() == 1 ? match.text() + " / 1" : match.text();
          case "alpha" ->
              match.text().endsWith("%")
                  ? CssText.number(Quantity.pixels(match.text(), 1))
                  : match.text();
          case "two-part-display" -> display(words);
          default -> null;
        };
    return text == null ? match : Match.of(text, match.end());
  }

  /** Two values, the horizontal first. */
  private static String position(List<String> words, boolean computed) {
    if (words.size() > 2) {
      return String.join(" ", words);
    }
    String first = words.get(0);
    String second = words.size() == 1 ? "center" : words.get(1);
    boolean swapped =
        Set.of("top", "bottom").contains(first) || Set.of("left", "right").contains(second);
    return (swapped ? Stream.of(second, first) : Stream.of(first, second))
        .map(word -> computed ? PERCENTAGES.getOrDefault(word, word) : word)
        .collect(Collectors.joining(" "));
  }

  /** The one keyword that means the same, if there is one. */
  private static String display(List<String> words) {
    String text = String.join(" ", words);
    return switch (text) {
      case "flow", "block flow" -> "block";
      case "inline flow" -> "inline";
      case "inline flow-root" -> "inline-block";
      case "inline table", "inline flex", "inline grid" -> text.replace(' ', '-');
      case "block flow-root",
          "block table",
          "block flex",
          "block grid",
          "inline ruby",
          "inline math" ->
          words.get(1);
      case "block list-item", "flow list-item", "block flow list-item" -> "list-item";
      default -> text;
    };
  }
}
