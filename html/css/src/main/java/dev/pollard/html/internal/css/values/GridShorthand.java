package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * {@code grid-template}, which sets the rows, columns and areas; and {@code grid}, which also sets
 * the automatic flow, rows and columns. Values are listed in that order.
 */
final class GridShorthand extends Shorthand {
  private static final int ROWS = 0;
  private static final int COLUMNS = 1;
  private static final int AREAS = 2;
  private static final int FLOW = 3;

  /** The index of the automatic rows. That of the automatic columns follows it. */
  private static final int AUTOMATIC = 4;

  GridShorthand(String name, List<Longhand> longhands) {
    super(name, "[<names>? <string> <track-size>? <names>?]+", longhands);
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    List<List<Token>> sides = TokenStream.split(TokenStream.withoutWhitespace(tokens), '/');
    List<String> values = new ArrayList<>(initials());
    boolean valid;
    if (sides.size() <= 2 && sides.get(0).stream().anyMatch(token -> token.is(TokenType.STRING))) {
      valid =
          readAreas(sides.get(0), values)
              && (sides.size() == 1
                  || (read(COLUMNS, sides.get(1), values) && isExplicit(values.get(COLUMNS))));
    } else if (sides.size() == 2) {
      valid =
          readSide(ROWS, sides.get(0), values)
              && readSide(COLUMNS, sides.get(1), values)
              && !(isFlow(sides.get(0)) && isFlow(sides.get(1)));
    } else {
      valid = tokens.size() == 1 && tokens.get(0).isIdent("none");
    }
    return valid ? values : null;
  }

  private List<String> initials() {
    return longhands().stream().map(Longhand::initial).toList();
  }

  private static boolean isExplicit(String tracks) {
    return !tracks.equals("none") && !tracks.contains("repeat(") && !tracks.startsWith("subgrid");
  }

  private static boolean isFlow(List<Token> side) {
    return side.stream().limit(2).anyMatch(token -> token.isIdent("auto-flow"));
  }

  private boolean read(int index, List<Token> tokens, List<String> values) {
    List<String> value = longhands().get(index).expand(tokens);
    if (value != null) {
      values.set(index, value.get(0));
    }
    return value != null;
  }

  private boolean readSide(int axis, List<Token> side, List<String> values) {
    if (values.size() <= FLOW || !isFlow(side)) {
      return read(axis, side, values);
    }
    TokenStream in = new TokenStream(side);
    boolean dense = in.skipIdent("dense");
    boolean flows = in.skipIdent("auto-flow");
    dense = dense || in.skipIdent("dense");
    values.set(
        FLOW, axis == ROWS ? (dense ? "dense" : "row") : (dense ? "column dense" : "column"));
    return flows && (in.atEnd() || read(AUTOMATIC + axis, in.takeRest(), values));
  }

  /** Reads rows that are drawn as strings, each with its size and the names of its lines. */
  private boolean readAreas(List<Token> side, List<String> values) {
    Grammar.Match match = grammar().matchAll(side, null);
    if (match == null) {
      return false;
    }
    List<String> words = match.pieces().stream().map(Grammar.Piece::text).toList();
    StringJoiner rows = new StringJoiner(" ");
    StringJoiner areas = new StringJoiner(" ");
    for (int i = 0; i < words.size(); i++) {
      boolean isArea = words.get(i).startsWith("\"");
      (isArea ? areas : rows).add(words.get(i));
      if (isArea
          && (i + 1 == words.size()
              || words.get(i + 1).startsWith("\"")
              || words.get(i + 1).startsWith("["))) {
        rows.add("auto");
      }
    }
    return read(ROWS, Tokenizer.tokenize(rows.toString().replace("] [", " ")), values)
        && read(AREAS, Tokenizer.tokenize(areas.toString()), values);
  }

  @Override
  public String serialize(List<String> values, boolean computed) {
    if (computed && (values.size() > FLOW || !values.get(AREAS).equals("none"))) {
      return String.join(" / ", values);
    }
    if (values.equals(initials())) {
      return "none";
    }
    List<String> ways =
        new ArrayList<>(List.of(values.get(ROWS) + " / " + values.get(COLUMNS), withAreas(values)));
    if (values.size() > FLOW) {
      ways.add(flow(values, ROWS) + " / " + values.get(COLUMNS));
      ways.add(values.get(ROWS) + " / " + flow(values, COLUMNS));
    }
    return ways.stream()
        .filter(text -> values.equals(expand(Tokenizer.tokenize(text))))
        .findFirst()
        .orElse("");
  }

  private static String flow(List<String> values, int axis) {
    String sizes = values.get(AUTOMATIC + axis);
    return "auto-flow"
        + (values.get(FLOW).contains("dense") ? " dense" : "")
        + (sizes.equals("auto") ? "" : " " + sizes);
  }

  private static String withAreas(List<String> values) {
    Iterator<Value> areas = new Value(values.get(AREAS)).parts().iterator();
    StringJoiner out = new StringJoiner(" ");
    for (Value track : new Value(values.get(ROWS)).parts()) {
      if (!track.function().equals("[") && areas.hasNext()) {
        out.add(areas.next().text());
      }
      if (!track.is("auto")) {
        out.add(track.text());
      }
    }
    return values.get(COLUMNS).equals("none") ? out.toString() : out + " / " + values.get(COLUMNS);
  }
}
