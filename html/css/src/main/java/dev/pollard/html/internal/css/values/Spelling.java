package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A named data type of the table. Some are written otherwise than they may be read. */
record Spelling(String type, Grammar term) implements Grammar {
  /** What a value is spelt as if it fits the grammar and is invalid all the same. */
  private static final String INVALID = "";

  @Override
  public @Nullable Match match(Input input, int start) {
    Match match = term.match(input, start);
    String text = match == null ? null : respell(match, input.surroundings());
    return match == null || text == null
        ? match
        : text.equals(INVALID) ? null : Match.of(text, match.end());
  }

  /** The canonical text, or null if that is the text of the match. */
  private @Nullable String respell(Match match, @Nullable Surroundings surroundings) {
    List<String> words = match.pieces().stream().map(Piece::text).toList();
    boolean computed = surroundings != null;
    return switch (type) {
      case "position", "bg-position" -> Positions.spell(words, computed);
      case "position-x", "position-y" -> computed ? Positions.fromStart(words) : null;
      case "words" ->
          words.size() == 1
              ? match.text()
              : CssText.string(
                  match.pieces().stream()
                      .map(piece -> new Value(piece.text()).string())
                      .collect(Collectors.joining(" ")));
      case "ratio" -> words.size() == 1 ? match.text() + " / 1" : match.text();
      case "alpha" ->
          match.text().endsWith("%")
              ? CssText.number(new Value(match.text()).number() / 100)
              : null;
      case "two-part-display" -> display(words);
      case "baseline" -> words.get(0).equals("first") ? "baseline" : null;
      case "radius",
          "spacing",
          "image-repeat",
          "snap-alignment",
          "image-slices",
          "image-widths",
          "image-outsets" ->
          SidesShorthand.shortest(words);
      case "repeat" -> repeat(words);
      case "image-size" -> words.size() == 2 && words.get(1).equals("auto") ? words.get(0) : null;
      case "box-shadow", "text-shadow" ->
          surroundings == null
              ? null
              : shadow(words, type.equals("box-shadow") ? 4 : 3, surroundings);
      case "easing" -> easing(match.text());
      case "counter-step", "counter-value" ->
          words.size() == 1 ? words.get(0) + (type.equals("counter-step") ? " 1" : " 0") : null;
      case "feature" ->
          words.size() == 1 || words.get(1).equals("on") || words.get(1).equals("1")
              ? words.get(0)
              : words.get(1).equals("off") ? words.get(0) + " 0" : null;
      case "stroke-length" ->
          computed && new Value(match.text()).isNumber() ? match.text() + "px" : null;
      case "factors" ->
          words.size() == 3 && !words.get(2).equals("1")
              ? null
              : SidesShorthand.shortest(words.subList(0, Math.min(2, words.size())));
      case "offsets" -> match.text().replaceFirst("( 0px){1,2}$", "");
      case "clip-rect" ->
          new Value(match.text())
              .arguments().stream()
                  .filter(side -> !side.is(","))
                  .map(Value::text)
                  .collect(Collectors.joining(", ", "rect(", ")"));
      case "auto-flow" -> match.text().equals("row dense") ? "dense" : null;
      case "grid-line" -> Objects.requireNonNullElse(GridValues.line(words), INVALID);
      case "tracks" -> Objects.requireNonNullElse(GridValues.tracks(words), INVALID);
      case "areas" -> Objects.requireNonNullElse(GridValues.areas(words), INVALID);
      default -> null;
    };
  }

  private static String repeat(List<String> words) {
    String text = SidesShorthand.shortest(words);
    return text.equals("repeat no-repeat")
        ? "repeat-x"
        : text.equals("no-repeat repeat") ? "repeat-y" : text;
  }

  /** A computed shadow names its colour and all its lengths. */
  private static String shadow(List<String> written, int lengths, Surroundings surroundings) {
    List<String> words = new ArrayList<>(written);
    boolean inset = words.remove("inset");
    if (new Value(words.get(0)).isLength()) {
      words.add(0, surroundings.currentColor());
    }
    words.addAll(Collections.nCopies(1 + lengths - words.size(), "0px"));
    return String.join(" ", words) + (inset ? " inset" : "");
  }

  private static String easing(String text) {
    return switch (text) {
      case "step-start" -> "steps(1, start)";
      case "step-end" -> "steps(1)";
      case "steps(1, jump-none)" -> INVALID;
      default -> text.replace(", end)", ")").replace(", jump-end)", ")");
    };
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
      case "inline flow list-item" -> "inline list-item";
      case "block flow-root list-item" -> "flow-root list-item";
      case "block list-item", "flow list-item", "block flow list-item" -> "list-item";
      default ->
          words.contains("list-item")
                  && words.stream().anyMatch(word -> word.matches("table|flex|grid|ruby|math"))
              ? INVALID
              : text;
    };
  }
}
