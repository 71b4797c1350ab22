package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rules for a grid's lines, tracks and areas that a grammar cannot state. Null means invalid.
 */
final class GridValues {
  private static final Pattern CELL = Pattern.compile("\\s*+(\\.++|[\\w\\P{ASCII}-]++)\\s*+");

  private GridValues() {}

  static @Nullable String line(List<String> words) {
    boolean span = words.get(0).equals("span");
    if (words.contains("0") || (span && words.get(1).matches("-\\d+"))) {
      return null;
    }
    return span && words.size() == 3 && words.get(1).equals("1")
        ? "span " + words.get(2)
        : String.join(" ", words);
  }

  /**
   * A list may repeat itself to fill the grid only once, and only if all its sizes are definite.
   */
  static @Nullable String tracks(List<String> words) {
    String text = String.join(" ", words).replace("[] ", "").replace(" []", "");
    List<Value> parts = new Value(text).parts();
    long automatic = parts.stream().filter(part -> part.text().startsWith("repeat(auto-")).count();
    return automatic == 0 || (automatic == 1 && parts.stream().allMatch(GridValues::isDefinite))
        ? text
        : null;
  }

  private static boolean isDefinite(Value track) {
    return switch (track.function()) {
      case "[" -> true;
      case "repeat" -> track.arguments().stream().skip(2).allMatch(GridValues::isDefinite);
      case "minmax" -> track.arguments().stream().anyMatch(Value::isLength);
      default -> track.isLength();
    };
  }

  /** The rows must be equally long, and the cells of each name must make a rectangle. */
  static @Nullable String areas(List<String> strings) {
    List<List<String>> rows =
        strings.stream().map(string -> cells(new Value(string).string())).toList();
    int width = rows.get(0).size();
    if (width == 0 || rows.stream().anyMatch(row -> row.size() != width)) {
      return null;
    }
    Map<String, Area> areas = new HashMap<>();
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < width; x++) {
        areas.merge(rows.get(y).get(x), new Area(x, x, y, y, 1), Area::with);
      }
    }
    areas.remove(".");
    return areas.values().stream().allMatch(Area::isFull)
        ? rows.stream()
            .map(row -> CssText.string(String.join(" ", row)))
            .collect(Collectors.joining(" "))
        : null;
  }

  /** The bounds of some cells, and their number. */
  private record Area(int left, int right, int top, int bottom, int cells) {
    Area with(Area later) {
      return new Area(
          Math.min(left, later.left), Math.max(right, later.right), top, later.bottom, cells + 1);
    }

    boolean isFull() {
      return (right - left + 1L) * (bottom - top + 1L) == cells;
    }
  }

  /** The names in a row, with a dot for an empty cell; none if the row holds anything else. */
  private static List<String> cells(String row) {
    List<String> cells = new ArrayList<>();
    Matcher match = CELL.matcher(row);
    for (int at = 0; at < row.length(); at = match.end()) {
      if (!match.region(at, row.length()).lookingAt()) {
        return List.of();
      }
      cells.add(match.group(1).startsWith(".") ? "." : match.group(1));
    }
    return cells;
  }
}
