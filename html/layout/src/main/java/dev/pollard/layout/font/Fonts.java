package dev.pollard.layout.font;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.layout.FontSpec;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The fonts of one document: those that it has loaded, and the built-in ones. */
public final class Fonts {
  private record Loaded(String family, int weight, boolean italic, Face face) {}

  private static final int MAX_CACHED = 1000;
  private static final int BOLD = 600;

  private final List<Loaded> loaded = new ArrayList<>();
  private final Map<FontSpec, Font> cache = new HashMap<>();
  private final Consumer<FontSpec> prepare;

  /** The argument is told of each font before its first use, and may add faces for it. */
  public Fonts(Consumer<FontSpec> prepare) {
    this.prepare = prepare;
  }

  /** Adds a face, and returns an action that removes it. */
  public Runnable add(String family, int weight, boolean italic, Face face) {
    Loaded entry = new Loaded(Ascii.toLower(family), weight, italic, face);
    loaded.add(entry);
    cache.clear();
    return () -> {
      loaded.removeIf(other -> other == entry);
      cache.clear();
    };
  }

  public Font get(FontSpec spec) {
    Font font = cache.get(spec);
    if (font == null) {
      prepare.accept(spec);
      if (cache.size() > MAX_CACHED) {
        cache.clear();
      }
      font = match(spec);
      cache.put(spec, font);
    }
    return font;
  }

  private Font match(FontSpec spec) {
    List<Face> faces = new ArrayList<>();
    BuiltInFamily builtIn = null;
    for (List<Token> tokens : TokenStream.split(Tokenizer.tokenize(spec.families()), ',')) {
      String family =
          TokenStream.withoutWhitespace(tokens).stream()
              .map(Token::lowerValue)
              .collect(Collectors.joining(" "));
      // Several faces can tie, each with a part of the alphabet. The one added last comes first.
      List<Loaded> candidates = new ArrayList<>(loaded);
      candidates.removeIf(entry -> !entry.family().equals(family));
      Collections.reverse(candidates);
      candidates.sort(
          Comparator.comparingInt(entry -> spec.distanceTo(entry.weight(), entry.italic())));
      candidates.forEach(entry -> faces.add(entry.face()));
      builtIn = BuiltInFamily.named(family);
      if (builtIn != null) {
        break;
      }
    }
    faces.add(
        (builtIn == null ? BuiltInFamily.SERIF : builtIn)
            .face(spec.weight() >= BOLD, spec.italic()));
    return new Font(faces, spec.size());
  }
}
