package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A shorthand such as {@code background} or {@code transition}: layers of parts, with commas
 * between.
 */
final class LayersShorthand extends PartsShorthand {
  /** The one longhand that has a single value for all layers: that of the last. */
  static final String COLOR = "background-color";

  /**
   * What an omitted colour is kept as, so that {@code none} and {@code transparent} each read back
   * as written.
   */
  static final String NO_COLOR = "initial";

  LayersShorthand(String name, String definition) {
    super(name, definition);
  }

  @Override
  @Nullable List<String> expandToParts(List<Token> tokens) {
    List<List<String>> layers = new ArrayList<>();
    for (List<Token> run : TokenStream.split(tokens, ',')) {
      List<String> layer = expandOne(run);
      if (layer == null) {
        return null;
      }
      layers.add(layer);
    }
    return IntStream.range(0, parts.size()).mapToObj(part -> column(layers, part)).toList();
  }

  private String column(List<List<String>> layers, int part) {
    int from = parts.get(part).name().equals(COLOR) ? layers.size() - 1 : 0;
    return layers.stream()
        .skip(from)
        .map(layer -> layer.get(part))
        .collect(Collectors.joining(", "));
  }

  @Override
  String serializeParts(List<String> values, boolean computed) {
    List<List<List<Token>>> columns =
        values.stream().map(value -> TokenStream.split(Tokenizer.tokenize(value), ',')).toList();
    int count = columns.get(0).size();
    List<String> layers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<String> layer = new ArrayList<>();
      for (int part = 0; part < values.size(); part++) {
        Property longhand = parts.get(part);
        if (longhand.name().equals(COLOR)) {
          layer.add(i == count - 1 ? values.get(part) : NO_COLOR);
        } else if (computed || columns.get(part).size() == count) {
          layer.add(CssText.source(columns.get(part).get(i % columns.get(part).size())));
        } else {
          return "";
        }
      }
      layers.add(serializeOne(layer, computed));
    }
    return layers.contains("") ? "" : String.join(", ", layers);
  }
}
