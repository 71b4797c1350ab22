package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of the descriptors in {@code @font-face} and the like. */
public final class Descriptors {
  private static final Pattern RANGE =
      Pattern.compile(
          "[uU]\\+(?:(\\p{XDigit}{1,6})-(\\p{XDigit}{1,6})|(?=.{1,6}$)(\\p{XDigit}*+\\?*+))");

  /** Code points from the first to the last. */
  public record Range(int first, int last) {
    @Override
    public String toString() {
      return Ascii.toUpper(
          "U+"
              + Integer.toHexString(first)
              + (first == last ? "" : "-" + Integer.toHexString(last)));
    }
  }

  private Descriptors() {}

  /**
   * The descriptors in the text. Those of fonts are checked and made canonical, and others are kept
   * as written.
   */
  public static DeclarationBlock parse(String text) {
    DeclarationBlock block = new DeclarationBlock();
    for (List<Token> run : TokenStream.split(Tokenizer.tokenize(text), ';')) {
      TokenStream in = new TokenStream(run);
      Token name = in.next();
      in.skipWhitespace();
      if (name.is(TokenType.IDENT) && in.skipDelim(':')) {
        block.append(declare(name.lowerValue(), CssText.source(in.takeRest())));
      }
    }
    return block;
  }

  /** What setting the descriptor declares: nothing, if the value is invalid. */
  public static List<Declaration> declare(String name, String value) {
    String text = canonical(name, value);
    return text == null ? List.of() : List.of(new Declaration(name, text, false, null));
  }

  /** The canonical text of a descriptor's value, or null if it is invalid. */
  public static @Nullable String canonical(String name, String value) {
    if (name.equals("unicode-range")) {
      List<Range> ranges = ranges(value);
      return ranges.isEmpty()
          ? null
          : ranges.stream().map(Range::toString).collect(Collectors.joining(", "));
    }
    String definition = PropertyTable.definitionOfType("@" + name);
    List<Token> tokens = Tokenizer.tokenize(value);
    if (definition == null || !ValueText.isWellFormed(tokens)) {
      return definition == null ? value : null;
    }
    Grammar.Match match = GrammarParser.parse(definition).matchAll(tokens, null);
    return match == null ? null : match.text();
  }

  /** The ranges of a {@code unicode-range}, or none if one is invalid. */
  public static List<Range> ranges(String value) {
    List<Range> ranges = new ArrayList<>();
    for (List<Token> run : TokenStream.split(Tokenizer.tokenize(value), ',')) {
      Matcher match = RANGE.matcher(run.stream().map(Token::text).collect(Collectors.joining()));
      if (!match.matches()) {
        return List.of();
      }
      String mask = match.group(3);
      int first = Integer.parseInt(mask == null ? match.group(1) : mask.replace('?', '0'), 16);
      int last = Integer.parseInt(mask == null ? match.group(2) : mask.replace('?', 'f'), 16);
      if (first > last || last > Character.MAX_CODE_POINT) {
        return List.of();
      }
      ranges.add(new Range(first, last));
    }
    return ranges;
  }
}
