package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.FlatText;
import dev.pollard.dom.internal.Tree;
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
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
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
  private static final Pattern NAME_START = Pattern.compile("\\^([^\\s=]+)");
  private static final Pattern UNQUOTED =
      Pattern.compile("([^\\s=~|^$*!]+)\\s*([~|^$*!]?)=\\s*([^\\s\"'].*)", Pattern.DOTALL);
  private static final Pattern UNEQUAL =
      Pattern.compile("([^\\s=~|^$*!]+)\\s*(!)=\\s*(.*)", Pattern.DOTALL);
  private static final NamespacePrefix NO_NAMESPACE = new NamespacePrefix("", "");

  /** A condition that CSS has no way to write. */
  private static final class Condition extends SimpleSelector {
    private final String written;
    private final BiPredicate<Element, MatchContext> test;

    Condition(String written, BiPredicate<Element, MatchContext> test) {
      this.written = written;
      this.test = test;
    }

    @Override
    boolean matches(Element element, MatchContext context) {
      return test.test(element, context);
    }

    @Override
    public String toString() {
      return written;
    }
  }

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
      byOffset.put(at, prefixedType(match.group(1) + ":" + match.group(2)));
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
    if (name.length() == 2) {
      return position(name, argument.strip(), start);
    }
    boolean whole = name.contains("whole");
    Function<Element, String> source =
        whole || name.endsWith("data")
            ? (name.contains("own") ? Tree::childText : Element::getTextContent)
            : (name.contains("own") ? FlatText::ofChildren : FlatText::of);
    String written = text.substring(start, end);
    if (name.startsWith("matches")) {
      return new TextSelector(written, source, regex(unquoted(argument), start));
    }
    String wanted = unescaped(unquoted(argument));
    if (wanted.isEmpty()) {
      throw new InvalidSelectorException("lacks the text to look for", end - 1);
    }
    return new TextSelector(
        written,
        source,
        whole
            ? Pattern.compile(wanted, Pattern.LITERAL)
            : Pattern.compile(
                wanted.replaceAll("[\\s\u00A0]+", " "),
                Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
  }

  /** As in jsoup, the number counts the element's siblings from 0, and not the matches. */
  private SimpleSelector position(String name, String digits, int start)
      throws InvalidSelectorException {
    if (!digits.matches("[0-9]{1,9}")) {
      throw new InvalidSelectorException("lacks an index from 0 in :" + name + "(", start);
    }
    int index = Integer.parseInt(digits);
    AnPlusB formula =
        switch (name) {
          case "eq" -> new AnPlusB(0, index + 1);
          case "lt" -> new AnPlusB(-1, index);
          default -> new AnPlusB(1, index + 2);
        };
    SimpleSelector selector = new NthSelector("nth-child", formula, null);
    positions.put(selector, formula);
    return selector;
  }

  private int attribute(int start) throws InvalidSelectorException {
    int end = endOfGroup(start, ']');
    if (end < 0) {
      return text.length();
    }
    String written = text.substring(start, end);
    String inside = Ascii.strip(text.substring(start + 1, end - 1));
    Matcher match = NAME_START.matcher(inside);
    if (match.matches()) {
      byOffset.put(start, attributeStartingWith(written, match.group(1)));
    } else if (match.usePattern(UNEQUAL).reset().matches()
        || (match.usePattern(UNQUOTED).reset().matches() && !isCss(written))) {
      byOffset.put(start, comparison(written, match, start));
    }
    return end;
  }

  private static boolean isCss(String selector) {
    return SelectorParser.supports(Tokenizer.tokenize(selector));
  }

  private static SimpleSelector comparison(String written, Matcher parts, int start)
      throws InvalidSelectorException {
    String name = parts.group(1);
    String value = unquoted(parts.group(3));
    if (parts.group(2).equals("~")) {
      Predicate<String> found = regex(value, start).asPredicate();
      return new Condition(
          written,
          (element, context) -> {
            String actual = element.getAttribute(name);
            return actual != null && found.test(actual);
          });
    }
    if (parts.group(2).equals("!")) {
      return new Condition(
          written, (element, context) -> !value.equals(element.getAttribute(name)));
    }
    return new AttributeSelector(NO_NAMESPACE, name, (parts.group(2) + "=").charAt(0), value, "");
  }

  private static SimpleSelector attributeStartingWith(String written, String start) {
    return new Condition(
        written,
        (element, context) ->
            Arrays.stream(Tree.attributeNames(element))
                .anyMatch(name -> Ascii.startsWithIgnoreCase(name.qualifiedName, start, 0)));
  }

  private static SimpleSelector prefixedType(String qualifiedName) {
    String lowerName = Ascii.toLower(qualifiedName);
    return new Condition(
        qualifiedName.replace(':', '|'),
        (element, context) ->
            Tree.type(element)
                .name
                .qualifiedName
                .equals(context.foldsCase(element) ? lowerName : qualifiedName));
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
    substitutes.put(
        token, new Condition(">", (element, context) -> element.getParentNode() == context.scope));
    return token;
  }

  private static Pattern regex(String source, int offset) throws InvalidSelectorException {
    try {
      return Pattern.compile(source);
    } catch (PatternSyntaxException e) {
      throw new InvalidSelectorException(
          "has a bad regular expression (" + e.getDescription() + ")", offset);
    }
  }

  private static String unquoted(String value) {
    boolean quoted =
        value.length() >= 2
            && (value.startsWith("\"") || value.startsWith("'"))
            && value.endsWith(value.substring(0, 1));
    return quoted ? value.substring(1, value.length() - 1) : value;
  }

  private static String unescaped(String value) {
    return value.replaceAll("\\\\(.)", "$1");
  }
}
