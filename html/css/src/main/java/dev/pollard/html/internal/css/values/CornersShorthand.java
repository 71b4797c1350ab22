package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@code border-radius}: the horizontal radii, then a slash and the vertical ones if they differ.
 */
final class CornersShorthand extends Shorthand {
  CornersShorthand(String name, List<Longhand> corners) {
    super(name, "<length-percentage 0>{1,4}", corners);
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    List<List<String>> axes = new ArrayList<>();
    for (List<Token> run : TokenStream.split(tokens, '/')) {
      Grammar.Match match = grammar().matchAll(run, null);
      if (match == null || axes.size() == 2) {
        return null;
      }
      axes.add(SidesShorthand.fill(match.pieces().stream().map(Grammar.Piece::text).toList(), 4));
    }
    List<String> vertical = axes.get(axes.size() - 1);
    return IntStream.range(0, 4)
        .mapToObj(i -> SidesShorthand.shortest(List.of(axes.get(0).get(i), vertical.get(i))))
        .toList();
  }

  @Override
  public String serialize(List<String> values, boolean computed) {
    List<String> horizontal = new ArrayList<>();
    List<String> vertical = new ArrayList<>();
    for (String corner : values) {
      List<Token> radii = Tokenizer.tokenize(corner);
      horizontal.add(radii.get(0).text());
      vertical.add(radii.get(radii.size() - 1).text());
    }
    String first = SidesShorthand.shortest(horizontal);
    return horizontal.equals(vertical) ? first : first + " / " + SidesShorthand.shortest(vertical);
  }
}
