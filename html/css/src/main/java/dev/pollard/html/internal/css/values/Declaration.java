package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The value of one longhand or custom property in a block.
 *
 * @param unparsedAs if the value has a {@code var()} in it, the property that it was written for,
 *     which may be a shorthand
 */
public record Declaration(
    String name, String value, boolean important, @Nullable Property unparsedAs) {
  private static final Set<String> WIDE_KEYWORDS =
      Set.of("initial", "inherit", "unset", "revert", "revert-layer");

  /** The name of the property that resets nearly every other. */
  static final String ALL = "all";

  /** Whether every property takes this keyword. */
  public static boolean isWideKeyword(String value) {
    return WIDE_KEYWORDS.contains(value);
  }

  public static boolean isCustom(String name) {
    return name.startsWith("--") && name.length() > 2;
  }

  /** What setting the property to the tokens declares: nothing, if either is invalid. */
  public static List<Declaration> parse(
      String name, List<Token> value, boolean important, boolean quirks) {
    List<Token> tokens = TokenStream.trim(value);
    if (!ValueText.isWellFormed(tokens) || !Variables.areWellFormed(tokens)) {
      return List.of();
    }
    String keyword = wideKeyword(tokens);
    if (isCustom(name)) {
      return List.of(
          new Declaration(
              name, keyword == null ? CssText.source(tokens) : keyword, important, null));
    }
    List<Longhand> longhands = longhandsOf(name);
    if (keyword != null) {
      return longhands.stream()
          .map(part -> new Declaration(part.name(), keyword, important, null))
          .toList();
    }
    Property property = PropertyTable.find(name);
    if (property == null) {
      return List.of();
    }
    boolean unparsed = Variables.occurIn(tokens);
    List<String> values =
        unparsed
            ? Collections.nCopies(longhands.size(), CssText.source(tokens))
            : property.expand(
                quirks && takesUnitlessLengths(property.name()) ? withPixels(tokens) : tokens);
    List<Declaration> declarations = new ArrayList<>();
    for (int i = 0; values != null && i < values.size(); i++) {
      declarations.add(
          new Declaration(
              longhands.get(i).name(), values.get(i), important, unparsed ? property : null));
    }
    return declarations;
  }

  /** The keyword that every property takes, if that is all that the trimmed tokens are. */
  private static @Nullable String wideKeyword(List<Token> tokens) {
    String word =
        tokens.size() == 1 && tokens.get(0).is(TokenType.IDENT) ? tokens.get(0).lowerValue() : "";
    return isWideKeyword(word) ? word : null;
  }

  /** The longhands that the name stands for: none if it is unknown or custom. */
  static List<Longhand> longhandsOf(String name) {
    if (Ascii.equalsIgnoreCase(name, ALL)) {
      Set<String> spared = Set.of("direction", "unicode-bidi");
      return PropertyTable.longhands().stream()
          .filter(longhand -> !spared.contains(longhand.name()))
          .toList();
    }
    Property property = PropertyTable.find(name);
    return property == null ? List.of() : property.longhands();
  }

  /**
   * <a href="https://quirks.spec.whatwg.org/#the-unitless-length-quirk">The unitless length
   * quirk</a>.
   */
  private static boolean takesUnitlessLengths(String name) {
    return (Stream.of("width", "height", "-spacing").anyMatch(name::endsWith)
            && !name.equals("line-height"))
        || Stream.of("margin", "padding").anyMatch(name::startsWith)
        || Set.of("top", "right", "bottom", "left", "font-size", "text-indent", "vertical-align")
            .contains(name);
  }

  private static List<Token> withPixels(List<Token> tokens) {
    return tokens.stream()
        .map(
            token ->
                token.is(TokenType.NUMBER) ? Tokenizer.tokenize(token.text() + "px").get(0) : token)
        .toList();
  }

  public Declaration asImportant() {
    return new Declaration(name, value, true, unparsedAs);
  }
}
