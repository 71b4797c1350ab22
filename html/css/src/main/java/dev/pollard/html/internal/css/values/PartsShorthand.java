package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A shorthand such as {@code outline} or {@code font}, where an omitted part takes its initial
 * value.
 */
class PartsShorthand extends Shorthand {
  private static final Pattern REFERENCE = Pattern.compile("<'([a-z-]+)'");
  private static final Set<String> COMPUTED_IN_FULL = Set.of("outline", "list-style");

  private final String definition;

  /** The properties that the grammar refers to, of which some may be shorthands themselves. */
  final List<Property> parts;

  PartsShorthand(String name, String definition) {
    this(
        name,
        definition,
        REFERENCE
            .matcher(definition)
            .results()
            .map(found -> PropertyTable.property(found.group(1)))
            .distinct()
            .toList());
  }

  private PartsShorthand(String name, String definition, List<Property> parts) {
    super(name, definition, parts.stream().flatMap(part -> part.longhands().stream()).toList());
    this.definition = definition;
    this.parts = parts;
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    List<String> ofParts = expandToParts(tokens);
    if (ofParts == null || parts.size() == longhands().size()) {
      return ofParts;
    }
    List<String> values = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      String value = ofParts.get(i);
      values.addAll(
          parts.get(i) instanceof Shorthand part
              ? Objects.requireNonNull(part.expand(Tokenizer.tokenize(value)))
              : List.of(value));
    }
    return values;
  }

  @Nullable List<String> expandToParts(List<Token> tokens) {
    return expandOne(tokens);
  }

  final @Nullable List<String> expandOne(List<Token> tokens) {
    Map<String, String> mentioned = mentioned(tokens);
    return mentioned == null ? null : parts.stream().map(part -> valueOf(part, mentioned)).toList();
  }

  private static String valueOf(Property part, Map<String, String> mentioned) {
    String omitted =
        switch (part.name()) {
          // Only `flex: none` mentions no part.
          case "flex-grow", "flex-shrink" -> mentioned.isEmpty() ? "0" : "1";
          case "flex-basis" -> mentioned.isEmpty() ? "auto" : "0%";
          case LayersShorthand.COLOR -> LayersShorthand.NO_COLOR;
          case "background-clip" -> mentioned.getOrDefault("background-origin", part.initial());
          case "mask-clip" -> mentioned.getOrDefault("mask-origin", part.initial());
          case "list-style-type" ->
              "none".equals(mentioned.get("list-style-image")) ? "none" : part.initial();
          case "grid-row-end", "grid-column-start" -> lineName(mentioned.get("grid-row-start"));
          case "grid-column-end" ->
              lineName(
                  mentioned.getOrDefault("grid-column-start", mentioned.get("grid-row-start")));
          default -> part.initial();
        };
    return mentioned.getOrDefault(part.name(), omitted);
  }

  private static String lineName(@Nullable String line) {
    return line != null && CssText.identifier(line).equals(line) ? line : "auto";
  }

  @Override
  public String serialize(List<String> values, boolean computed) {
    List<String> ofParts = new ArrayList<>();
    int next = 0;
    for (Property part : parts) {
      List<String> own = values.subList(next, next + part.longhands().size());
      ofParts.add(
          part instanceof Shorthand shorthand ? shorthand.serialize(own, computed) : own.get(0));
      next += own.size();
    }
    if (computed && name().equals("font")) {
      // This shorthand has keywords for the computed width, and for the weight of ordinary text.
      int weight = parts.indexOf(PropertyTable.longhand("font-weight"));
      int stretch = parts.indexOf(PropertyTable.longhand("font-stretch"));
      ofParts.set(weight, ofParts.get(weight).equals("400") ? "normal" : ofParts.get(weight));
      ofParts.set(stretch, FontStretches.keywordFor(ofParts.get(stretch)));
    }
    return serializeParts(ofParts, computed);
  }

  String serializeParts(List<String> values, boolean computed) {
    return serializeOne(values, computed);
  }

  /** Leaves out each part, from the last, that the value means the same without. */
  final String serializeOne(List<String> values, boolean computed) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      boolean afterSlash = definition.contains("/ <'" + parts.get(i).name() + "'>");
      words.add(afterSlash ? "/ " + values.get(i) : values.get(i));
    }
    if (computed && name().equals("background")) {
      // As Chromium orders them: colour, image, repeat, attachment, position, size, origin and
      // clip.
      return IntStream.of(7, 0, 3, 4, 1, 2, 5, 6)
          .mapToObj(words::get)
          .filter(word -> !word.equals(LayersShorthand.NO_COLOR))
          .collect(Collectors.joining(" "));
    }
    if (name().equals("flex")
        || (name().equals("animation") && !computed)
        || (computed
            && (COMPUTED_IN_FULL.contains(name())
                || (name().startsWith("border") && !name().equals("border-image"))))) {
      return String.join(" ", words);
    }
    List<String> notInitial =
        IntStream.range(0, words.size())
            .filter(
                i ->
                    !values
                        .get(i)
                        .equals(
                            parts.get(i).name().equals(LayersShorthand.COLOR)
                                ? LayersShorthand.NO_COLOR
                                : parts.get(i).initial()))
            .mapToObj(words::get)
            .toList();
    if (notInitial.isEmpty() && !name().equals("font")) {
      return values.contains("none") && means(List.of("none"), values) ? "none" : values.get(0);
    }
    if (means(notInitial, values)) {
      words.clear();
      words.addAll(notInitial);
    } else if (!means(words, values)) {
      return "";
    }
    for (int i = words.size() - 1; i >= 0; i--) {
      String word = words.remove(i);
      if (!means(words, values)) {
        words.add(i, word);
      }
    }
    return String.join(" ", words);
  }

  private boolean means(List<String> words, List<String> values) {
    return values.equals(expandOne(Tokenizer.tokenize(String.join(" ", words))));
  }
}
