package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A shorthand such as {@code outline} or {@code font}, where an omitted part takes its initial
 * value.
 */
class PartsShorthand extends Shorthand {
  private static final Pattern REFERENCE = Pattern.compile("<'([a-z-]+)'>");
  private static final Set<String> COMPUTED_IN_FULL =
      Set.of("outline", "list-style", "flex-flow", "background");

  private final String definition;

  PartsShorthand(String name, String definition, Function<String, Longhand> table) {
    super(
        name,
        definition,
        REFERENCE.matcher(definition).results().map(found -> table.apply(found.group(1))).toList());
    this.definition = definition;
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    return expandOne(tokens);
  }

  final @Nullable List<String> expandOne(List<Token> tokens) {
    Map<String, String> mentioned = mentioned(tokens);
    return mentioned == null
        ? null
        : longhands().stream().map(part -> valueOf(part, mentioned)).toList();
  }

  private static String valueOf(Longhand part, Map<String, String> mentioned) {
    String omitted =
        switch (part.name()) {
          // Only `flex: none` mentions no part.
          case "flex-grow", "flex-shrink" -> mentioned.isEmpty() ? "0" : "1";
          case "flex-basis" -> mentioned.isEmpty() ? "auto" : "0%";
          case "background-clip" -> mentioned.getOrDefault("background-origin", part.initial());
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
    return serializeOne(values, computed);
  }

  /** Leaves out each part, from the last, that the value means the same without. */
  final String serializeOne(List<String> values, boolean computed) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      boolean afterSlash = definition.contains("/ <'" + longhands().get(i).name() + "'>");
      words.add(afterSlash ? "/ " + values.get(i) : values.get(i));
    }
    if (name().equals("flex")
        || (name().equals("animation") && !computed)
        || (computed && (COMPUTED_IN_FULL.contains(name()) || name().startsWith("border")))) {
      return String.join(" ", words);
    }
    List<String> notInitial =
        IntStream.range(0, words.size())
            .filter(i -> !values.get(i).equals(longhands().get(i).initial()))
            .mapToObj(words::get)
            .toList();
    if (notInitial.isEmpty() && !name().equals("font")) {
      return values.contains("none") ? "none" : values.get(0);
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
