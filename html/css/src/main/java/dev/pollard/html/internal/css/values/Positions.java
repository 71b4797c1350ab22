package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Tokenizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The <a href="https://drafts.csswg.org/css-values/#position">positions</a> of backgrounds and the
 * like.
 */
final class Positions {
  private static final Map<String, String> PERCENTAGES =
      Map.of("left", "0%", "top", "0%", "center", "50%", "right", "100%", "bottom", "100%");

  private Positions() {}

  /** The words for each axis, the horizontal first. They must be a valid position. */
  static List<List<String>> axes(List<String> words) {
    int split = words.size() > 2 && !PERCENTAGES.containsKey(words.get(1)) ? 2 : 1;
    List<String> first = words.subList(0, split);
    List<String> second =
        words.size() == 1 ? List.of("center") : words.subList(split, words.size());
    boolean swapped =
        Set.of("top", "bottom").contains(first.get(0))
            || Set.of("left", "right").contains(second.get(0));
    return swapped ? List.of(second, first) : List.of(first, second);
  }

  static String spell(List<String> words, boolean computed) {
    return axes(words).stream()
        .map(axis -> computed ? fromStart(axis) : String.join(" ", axis))
        .collect(Collectors.joining(" "));
  }

  /** The computed words of one axis as a distance from the left or the top. */
  static String fromStart(List<String> axis) {
    if (axis.size() == 1) {
      return PERCENTAGES.getOrDefault(axis.get(0), axis.get(0));
    }
    if (axis.get(0).equals("left") || axis.get(0).equals("top")) {
      return axis.get(1);
    }
    return Objects.requireNonNull(
        NumericType.LENGTH_PERCENTAGE.text(
            Tokenizer.tokenize("calc(100% - " + axis.get(1) + ")").get(0), Device.NONE));
  }
}
