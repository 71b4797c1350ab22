package dev.pollard.dom.internal.selectors;

import static dev.pollard.dom.internal.selectors.InvalidSelectorException.quote;
import static dev.pollard.dom.internal.selectors.SelectorParser.incomplete;
import static dev.pollard.dom.internal.selectors.SelectorParser.missing;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.selectors.SelectorParser.Rules;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads pseudo-classes and pseudo-elements. */
final class PseudoParser {
  private static final Set<String> ONE_COLON =
      Set.of("before", "after", "first-line", "first-letter");

  private static final String PLAIN_ELEMENTS =
      "before after first-line first-letter marker placeholder selection backdrop cue"
          + " file-selector-button target-text spelling-error grammar-error details-content"
          + " view-transition checkmark picker-icon scroll-marker scroll-marker-group column";

  private static final String FUNCTIONAL_ELEMENTS =
      "cue highlight picker scroll-button view-transition-group view-transition-image-pair"
          + " view-transition-old view-transition-new";

  private final SelectorParser parser;

  PseudoParser(SelectorParser parser) {
    this.parser = parser;
  }

  static boolean startsPseudoElement(TokenStream in) {
    Token second = in.peek(1);
    return in.peek().isDelim(':')
        && (second.isDelim(':')
            || (second.is(TokenType.IDENT) && ONE_COLON.contains(second.lowerValue())));
  }

  /** Reads what follows the colon. */
  SimpleSelector pseudoClass(TokenStream in, Rules rules) throws InvalidSelectorException {
    Token token = name(in, "a pseudo-class");
    SimpleSelector selector = token.is(TokenType.IDENT) ? plain(token) : functional(token, rules);
    boolean isState =
        selector instanceof StateSelector
            || selector instanceof CustomStateSelector
            || selector instanceof LangSelector
            || selector instanceof LogicalSelector;
    if (rules.statesOnly() && !isState) {
      throw refused("a pseudo-element followed by", token);
    }
    return selector;
  }

  private SimpleSelector plain(Token token) throws InvalidSelectorException {
    String name = token.lowerValue();
    return switch (name) {
      case "root" -> TreeSelector.ROOT;
      case "empty" -> TreeSelector.EMPTY;
      case "scope" -> {
        parser.noteScope();
        yield TreeSelector.SCOPE;
      }
      case "host" -> host(name, null);
      case "first-child",
          "last-child",
          "only-child",
          "first-of-type",
          "last-of-type",
          "only-of-type" ->
          new NthSelector(name);
      default -> {
        State state = State.named(name);
        if (state == null) {
          throw refused("the unknown pseudo-class", token);
        }
        yield new StateSelector(":" + name, state);
      }
    };
  }

  private SimpleSelector functional(Token function, Rules rules) throws InvalidSelectorException {
    String name = function.lowerValue();
    TokenStream in = new TokenStream(function.children());
    return switch (name) {
      case "is", "where" -> new LogicalSelector(name, parser.forgivingArguments(function, rules));
      case "not" -> new LogicalSelector(name, parser.arguments(in, function, rules, false));
      case "has" -> {
        if (rules.inHas()) {
          throw refused("a :has() that holds", function);
        }
        yield new HasSelector(parser.arguments(in, function, new Rules(true, false, false), true));
      }
      case "host", "host-context" -> host(name, parser.compoundArgument(function, rules));
      case "nth-child", "nth-last-child", "nth-of-type", "nth-last-of-type" ->
          nth(function, in, rules);
      case "lang" -> new LangSelector(languageRanges(function));
      case "dir" -> direction(Ascii.toLower(identifier(function)));
      case "state" -> new CustomStateSelector(identifier(function));
      default -> throw refused("the unknown pseudo-class", function);
    };
  }

  private SimpleSelector host(String name, @Nullable Compound condition) {
    parser.noteHost();
    return new HostSelector(name, condition);
  }

  private SimpleSelector nth(Token function, TokenStream in, Rules rules)
      throws InvalidSelectorException {
    String name = function.lowerValue();
    while (!in.atEnd() && !(name.endsWith("child") && in.peek().isIdent("of"))) {
      in.next();
    }
    AnPlusB formula = AnPlusB.parse(in.since(0));
    if (formula == null) {
      throw incomplete("a formula such as 2n+1", function);
    }
    SelectorList filter = in.skipIdent("of") ? parser.arguments(in, function, rules, false) : null;
    return new NthSelector(name, formula, filter);
  }

  private static List<Token> languageRanges(Token function) throws InvalidSelectorException {
    List<Token> ranges = new ArrayList<>();
    for (List<Token> run : TokenStream.split(function.children(), ',')) {
      if (run.size() != 1 || !(run.get(0).is(TokenType.IDENT) || run.get(0).is(TokenType.STRING))) {
        throw incomplete("a language", function);
      }
      ranges.add(run.get(0));
    }
    return ranges;
  }

  private static SimpleSelector direction(String name) {
    State state =
        switch (name) {
          case "ltr" -> State.LTR;
          case "rtl" -> State.RTL;
          default -> State.NEVER;
        };
    return new StateSelector(":dir(" + CssText.identifier(name) + ")", state);
  }

  private static String identifier(Token function) throws InvalidSelectorException {
    List<String> names = identifiers(function);
    if (names.size() > 1) {
      throw incomplete("a single name", function);
    }
    return names.get(0);
  }

  private static List<String> identifiers(Token function) throws InvalidSelectorException {
    List<String> names = new ArrayList<>();
    TokenStream in = new TokenStream(TokenStream.withoutWhitespace(function.children()));
    do {
      if (!in.peek().is(TokenType.IDENT)) {
        throw missing("a name", in, function);
      }
      names.add(in.next().value());
    } while (!in.atEnd());
    return names;
  }

  /** Reads a pseudo-element from its first colon, with the pseudo-classes after it. */
  PseudoElement pseudoElement(TokenStream in, List<PseudoElement> earlier)
      throws InvalidSelectorException {
    in.next();
    in.skipDelim(':');
    Token token = name(in, "a pseudo-element");
    String name = token.lowerValue();
    if (!earlier.isEmpty() && !mayFollow(earlier.get(earlier.size() - 1).name(), name)) {
      throw refused("a pseudo-element followed by", token);
    }
    List<String> parts = token.isFunction("part") ? identifiers(token) : List.of();
    Compound slotted =
        token.isFunction("slotted") ? parser.compoundArgument(token, Rules.NONE) : null;
    String arguments = slotted == null ? arguments(token, parts) : "(" + slotted + ")";
    boolean hasStates =
        standsForElement(name) || name.startsWith("-webkit-") || name.startsWith("scroll-");
    List<SimpleSelector> states =
        hasStates ? parser.conditions(in, new Rules(true, true, true)) : List.of();
    return new PseudoElement(name, arguments, parts, slotted, new Compound(null, states));
  }

  private static String arguments(Token token, List<String> parts) throws InvalidSelectorException {
    String name = token.lowerValue();
    if (!parts.isEmpty()) {
      return parts.stream().map(CssText::identifier).collect(Collectors.joining(" ", "(", ")"));
    }
    if (token.is(TokenType.IDENT)) {
      if (name.startsWith("-webkit-") || Ascii.split(PLAIN_ELEMENTS).contains(name)) {
        return "";
      }
    } else if (Ascii.split(FUNCTIONAL_ELEMENTS).contains(name)) {
      String text = CssText.source(token.children());
      if (text.isEmpty()) {
        throw incomplete("an argument", token);
      }
      return "(" + text + ")";
    }
    throw refused("the unknown pseudo-element", token);
  }

  private static boolean standsForElement(String name) {
    return Set.of("part", "file-selector-button", "details-content", "picker").contains(name);
  }

  private static boolean mayFollow(String earlier, String name) {
    if (earlier.equals("before") || earlier.equals("after")) {
      return name.equals("marker");
    }
    if (earlier.equals("slotted")) {
      return Set.of(
              "before", "after", "marker", "placeholder", "file-selector-button", "details-content")
          .contains(name);
    }
    return standsForElement(earlier) && !name.equals("part") && !name.equals("slotted");
  }

  private static Token name(TokenStream in, String what) throws InvalidSelectorException {
    if (!in.peek().is(TokenType.IDENT) && !in.peek().is(TokenType.FUNCTION)) {
      throw missing(what, in, null);
    }
    return in.next();
  }

  private static InvalidSelectorException refused(String what, Token name) {
    String shown = name.value() + (name.is(TokenType.FUNCTION) ? "()" : "");
    return new InvalidSelectorException("has " + what + " " + quote(shown), name.start());
  }
}
