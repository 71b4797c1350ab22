package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A selector that may use jsoup's additions to CSS. Whatever is valid CSS keeps its meaning.
 *
 * <p>The additions are not CSS tokens: {@code :contains(it's)} has half a string. So each is read
 * from the text first, and masked by brackets of the same length, which keeps the columns of errors
 * true. The ordinary parser then takes a ready condition for each such bracket token.
 */
public final class JsoupSyntax {
  private static final String NAME = "-?[_a-zA-Z\\P{ASCII}][-\\w\\P{ASCII}]*+";
  private static final Pattern PSEUDO_CLASS =
      Pattern.compile(
          ":(eq|lt|gt|containsData|(?:contains|matches)(?:Own|WholeText|WholeOwnText)?)\\(",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern PREFIXED_TYPE = Pattern.compile("(" + NAME + ")\\|(" + NAME + ")");
  private final String text;
  private final Map<Integer, SimpleSelector> byOffset = new HashMap<>();
  private final Map<SimpleSelector, AnPlusB> positions = new HashMap<>();
  private final Map<Token, SimpleSelector> substitutes = new HashMap<>();
  private final List<Token> tokens;

  /** Reads the additions. The rest is checked by {@link #parse}. */
  public JsoupSyntax(String text) throws InvalidSelectorException {
    this.text = text;
    char[] masked = text.toCharArray();
    for (int at = 0; at < masked.length; ) {
      int end = read(at);
      if (byOffset.containsKey(at)) {
        Arrays.fill(masked, at, end, ' ');
        masked[at] = '[';
        masked[end - 1] = ']';
      }
      at = end;
    }
    List<Token> all = Tokenizer.tokenize(new String(masked));
    for (Deque<Token> pending = new ArrayDeque<>(all); !pending.isEmpty(); ) {
      Token token = pending.pop();
      substitutes.computeIfAbsent(token, found -> byOffset.get(found.start()));
      pending.addAll(token.children());
    }
    tokens = withLeadingChildCombinators(all);
  }

  /** Parses the whole selector. */
  public SelectorList parse(SelectorParser parser) throws InvalidSelectorException {
    return parse(parser, tokens);
  }

  SelectorList parse(SelectorParser parser, List<Token> part) throws InvalidSelectorException {
    parser.substitutes = substitutes;
    return parser.parse(part);
  }

  List<Token> tokens() {
    return tokens;
  }

  /** Which children the token stands for, if it masks {@code :eq()} or the like. */
  @Nullable AnPlusB position(Token token) {
    return positions.get(substitutes.get(token));
  }

  /** Whether the token masks a search of the element's text. */
  boolean readsText(Token token) {
    return substitutes.get(token) instanceof TextSelector;
  }

  /** Reads one piece, notes it if it is an addition, and returns its end. */
  private int read(int at) throws InvalidSelectorException {
    char c = text.charAt(at);
    if (c == '\\') {
      return at + 2;
    }
    if (c == '"' || c == '\'') {
      return endOfString(at);
    }
    if (c == '[') {
      return attribute(at);
    }
    Matcher match = PSEUDO_CLASS.matcher(text).region(at, text.length());
    if (match.lookingAt()) {
      int end = endOfGroup(match.end() - 1, ')');
      if (end < 0) {
        throw new InvalidSelectorException("ends inside " + match.group(), text.length());
      }
      String argument = text.substring(match.end(), end - 1);
      byOffset.put(at, pseudoClass(Ascii.toLower(match.group(1)), argument, at, end));
      return end;
    }
    boolean startsCompound = at == 0 || " \t\r\n>+~,(".indexOf(text.charAt(at - 1)) >= 0;
    if (startsCompound && match.usePattern(PREFIXED_TYPE).region(at, text.length()).lookingAt()) {
      byOffset.put(at, JsoupConditions.prefixedType(match.group(1) + ":" + match.group(2)));
      return match.end();
    }
    return at + 1;
  }

  private int endOfString(int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != text.charAt(start)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }

  /** The offset after the bracket that closes the one at {@code start}, or -1. */
  private int endOfGroup(int start, char closer) {
    int depth = 0;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if ((c == '"' || c == '\'') && isWholeValue(at, start, closer)) {
        at = endOfString(at) - 1;
      } else if (c == text.charAt(start)) {
        depth++;
      } else if (c == closer && --depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  /** Whether the quotation mark opens a quoted value. Elsewhere it is an ordinary character. */
  private boolean isWholeValue(int quote, int groupStart, char closer) {
    int before = quote - 1;
    while (Ascii.isWhitespace(text.charAt(before))) {
      before--;
    }
    return (closer == ']' ? text.charAt(before) == '=' : before == groupStart)
        && endOfString(quote) < text.length();
  }

  private SimpleSelector pseudoClass(String name, String argument, int start, int end)
      throws InvalidSelectorException {
    if (!Set.of("eq", "lt", "gt").contains(name)) {
      return JsoupConditions.text(name, argument, text.substring(start, end), start);
    }
    AnPlusB formula = JsoupConditions.position(name, argument.strip(), start);
    SimpleSelector selector = new NthSelector("nth-child", formula, null);
    positions.put(selector, formula);
    return selector;
  }

  private int attribute(int start) throws InvalidSelectorException {
    int end = endOfGroup(start, ']');
    if (end < 0) {
      return text.length();
    }
    SimpleSelector addition = JsoupConditions.attribute(text.substring(start, end), start);
    if (addition != null) {
      byOffset.put(start, addition);
    }
    return end;
  }

  /** Turns each {@code >} that starts a selector into a condition on the compound after it. */
  private List<Token> withLeadingChildCombinators(List<Token> all) {
    List<Token> result = new ArrayList<>();
    TokenStream in = new TokenStream(all);
    while (!in.atEnd()) {
      int start = in.position();
      in.skipWhitespace();
      if (in.skipDelim('>')) {
        in.skipWhitespace();
        if (endsCompound(in.peek())) {
          return all;
        }
        while (!endsCompound(in.peek())) {
          result.add(in.next());
        }
        result.add(childOfScope());
        start = in.position();
      }
      in.takeUntil(',');
      in.skipDelim(',');
      result.addAll(in.since(start));
    }
    return result;
  }

  static boolean endsCompound(Token token) {
    return token.is(TokenType.END)
        || token.is(TokenType.WHITESPACE)
        || token.isDelim(',')
        || Combinator.of(token) != null;
  }

  private Token childOfScope() {
    Token token = Tokenizer.tokenize("[]").get(0);
    substitutes.put(token, JsoupConditions.CHILD_OF_SCOPE);
    return token;
  }
}
