package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.FlatText;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** What each of the additions that {@link JsoupSyntax} finds asks of an element. */
final class JsoupConditions {
  static final SimpleSelector CHILD_OF_SCOPE =
      new Condition(">", (element, context) -> element.getParentNode() == context.scope);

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

  private JsoupConditions() {}

  /** The pseudo-class of this lower-case name, such as {@code containsown}. */
  static SimpleSelector text(String name, String argument, String written, int start)
      throws InvalidSelectorException {
    boolean whole = name.contains("whole");
    Function<Element, String> source =
        whole || name.endsWith("data")
            ? (name.contains("own") ? Tree::childText : Element::getTextContent)
            : (name.contains("own") ? FlatText::ofChildren : FlatText::of);
    if (name.startsWith("matches")) {
      return new TextSelector(written, source, regex(unquoted(argument), start));
    }
    String wanted = unescaped(unquoted(argument));
    if (wanted.isEmpty()) {
      throw new InvalidSelectorException(
          "lacks the text to look for", start + written.length() - 1);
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
  static AnPlusB position(String name, String digits, int start) throws InvalidSelectorException {
    if (!digits.matches("[0-9]{1,9}")) {
      throw new InvalidSelectorException("lacks an index from 0 in :" + name + "(", start);
    }
    int index = Integer.parseInt(digits);
    return switch (name) {
      case "eq" -> new AnPlusB(0, index + 1);
      case "lt" -> new AnPlusB(-1, index);
      default -> new AnPlusB(1, index + 2);
    };
  }

  /** The test that the brackets and their contents stand for, or null if they are left to CSS. */
  static @Nullable SimpleSelector attribute(String written, int start)
      throws InvalidSelectorException {
    Matcher match = NAME_START.matcher(Ascii.strip(written.substring(1, written.length() - 1)));
    if (match.matches()) {
      return attributeStartingWith(written, match.group(1));
    }
    boolean addition =
        match.usePattern(UNEQUAL).reset().matches()
            || (match.usePattern(UNQUOTED).reset().matches() && !isCss(written));
    return addition ? comparison(written, match, start) : null;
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

  static SimpleSelector prefixedType(String qualifiedName) {
    String lowerName = Ascii.toLower(qualifiedName);
    return new Condition(
        qualifiedName.replace(':', '|'),
        (element, context) ->
            Tree.type(element)
                .name
                .qualifiedName
                .equals(context.foldsCase(element) ? lowerName : qualifiedName));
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
