package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Takes a selector apart into the facts of a {@link ForwardMatcher}, or says why it cannot. */
final class ForwardCompiler {
  private static final AnPlusB FIRST = new AnPlusB(0, 1);
  private static final Set<String> LOGICAL = Set.of("is", "where", "not");

  /** The pseudo-classes that an element's attributes and ancestors decide. */
  private static final Set<String> KNOWN_AT_START =
      Set.of("root", "scope", "lang", "link", "any-link", "required", "optional", "open");

  private final String text;
  private final JsoupSyntax syntax;
  private final ForwardMatcher matcher = new ForwardMatcher();

  ForwardCompiler(String text) throws InvalidSelectorException {
    this.text = text;
    this.syntax = new JsoupSyntax(text);
  }

  ForwardMatcher compile() throws InvalidSelectorException {
    // From here on the syntax is known to be right, and the nesting to be bounded.
    parse(syntax.tokens());
    for (List<Token> member : TokenStream.split(syntax.tokens(), ',')) {
      List<Token> aboutContents = new ArrayList<>();
      int fact = complex(member, aboutContents);
      matcher.addMember(
          new ForwardMatcher.Member(fact, aboutContents.isEmpty() ? null : parse(aboutContents)));
    }
    return matcher;
  }

  private SelectorList parse(List<Token> tokens) throws InvalidSelectorException {
    return syntax.parse(
        new SelectorParser(Map.of(), null, SelectorParser.DEFAULT_MAX_DEPTH), tokens);
  }

  /**
   * The fact that an element matches one selector.
   *
   * @param aboutContents receives the last compound's tests of contents; null where none may be
   */
  private int complex(List<Token> tokens, @Nullable List<Token> aboutContents)
      throws InvalidSelectorException {
    TokenStream in = new TokenStream(tokens);
    List<Integer> required = new ArrayList<>();
    while (true) {
      int start = in.position();
      while (!JsoupSyntax.endsCompound(in.peek())) {
        in.next();
      }
      int fact = compound(in.since(start), required, in.atEnd() ? aboutContents : null);
      if (in.atEnd()) {
        return fact;
      }
      in.skipWhitespace();
      Combinator combinator = Combinator.of(in.peek());
      if (combinator != null) {
        in.next();
        in.skipWhitespace();
      }
      required.clear();
      required.add(
          matcher.addRelation(combinator == null ? Combinator.DESCENDANT : combinator, fact));
    }
  }

  private int compound(
      List<Token> tokens, List<Integer> required, @Nullable List<Token> aboutContents)
      throws InvalidSelectorException {
    List<Token> plain = new ArrayList<>();
    for (TokenStream in = new TokenStream(tokens); !in.atEnd(); ) {
      int start = in.position();
      boolean pseudo = in.skipDelim(':');
      Token token = in.next();
      AnPlusB position = syntax.position(token);
      if (position != null) {
        required.add(matcher.addPosition(position));
      } else if (readsContents(token, pseudo)) {
        if (aboutContents == null || !staysInside(token)) {
          throw refusal(
              token,
              "needs the whole of an element, so it can test only the element to be matched, and"
                  + " look only inside it");
        }
        aboutContents.addAll(in.since(start));
      } else if (pseudo && !KNOWN_AT_START.contains(token.lowerValue())) {
        required.add(pseudoClass(token));
      } else {
        plain.addAll(in.since(start));
      }
    }
    SelectorList test = plain.isEmpty() ? null : parse(plain);
    int[] facts = required.stream().mapToInt(Integer::intValue).toArray();
    return matcher.add(
        (element, own, parent, context) -> {
          for (int fact : facts) {
            if (!own.get(fact)) {
              return false;
            }
          }
          return test == null || test.matches(element, context);
        });
  }

  private int pseudoClass(Token token) throws InvalidSelectorException {
    String name = token.lowerValue();
    if (LOGICAL.contains(name)) {
      int any = anyOf(token.children());
      return name.equals("not")
          ? matcher.add((element, own, parent, context) -> !own.get(any))
          : any;
    }
    return switch (name) {
      case "first-child" -> matcher.addPosition(FIRST);
      case "first-of-type" -> matcher.addPositionInType(FIRST);
      case "nth-of-type" -> matcher.addPositionInType(formula(token.children()));
      case "nth-child" -> nthChild(new TokenStream(token.children()));
      default ->
          throw refusal(
              token,
              name.contains("last-") || name.startsWith("only-")
                  ? "depends on the siblings that come later"
                  : "may depend on parts of the input that are gone or come later");
    };
  }

  private int nthChild(TokenStream in) throws InvalidSelectorException {
    while (!in.atEnd() && !in.peek().isIdent("of")) {
      in.next();
    }
    AnPlusB formula = formula(in.since(0));
    return in.skipIdent("of")
        ? matcher.addPositionAmong(formula, anyOf(in.takeRest()))
        : matcher.addPosition(formula);
  }

  private static AnPlusB formula(List<Token> tokens) {
    return Objects.requireNonNull(AnPlusB.parse(tokens));
  }

  private int anyOf(List<Token> list) throws InvalidSelectorException {
    // Unlike :is(), this forgives no invalid member.
    parse(list);
    BitSet facts = new BitSet();
    for (List<Token> member : TokenStream.split(list, ',')) {
      facts.set(complex(member, null));
    }
    return matcher.add((element, own, parent, context) -> own.intersects(facts));
  }

  private boolean readsContents(Token token, boolean pseudo) {
    if (token.is(TokenType.FUNCTION) && LOGICAL.contains(token.lowerValue())) {
      return anyWithin(token, this::readsContents);
    }
    return syntax.readsText(token) || token.isFunction("has") || (pseudo && token.isIdent("empty"));
  }

  /** Whether a test of contents looks at nothing but the element and its descendants. */
  private boolean staysInside(Token token) {
    if (token.isFunction("has")) {
      return TokenStream.split(token.children(), ',').stream()
              .map(member -> new TokenStream(member).peek())
              .noneMatch(first -> first.isDelim('+') || first.isDelim('~'))
          && !anyWithin(token, (inner, pseudo) -> hasCombinator(inner));
    }
    return !token.is(TokenType.FUNCTION)
        || !(hasCombinator(token)
            || anyWithin(
                token,
                (inner, pseudo) ->
                    readsContents(inner, pseudo)
                        ? !staysInside(inner)
                        : syntax.position(inner) != null
                            || (pseudo && !KNOWN_AT_START.contains(inner.lowerValue()))));
  }

  private static boolean hasCombinator(Token function) {
    return function.is(TokenType.FUNCTION)
        && LOGICAL.contains(function.lowerValue())
        && TokenStream.split(function.children(), ',').stream()
            .flatMap(List::stream)
            .anyMatch(token -> JsoupSyntax.endsCompound(token) || hasCombinator(token));
  }

  /** Tests each of a function's arguments, with whether a colon comes before it. */
  private static boolean anyWithin(Token function, BiPredicate<Token, Boolean> test) {
    for (TokenStream in = new TokenStream(function.children()); !in.atEnd(); ) {
      boolean pseudo = in.skipDelim(':');
      if (test.test(in.next(), pseudo)) {
        return true;
      }
    }
    return false;
  }

  private DOMException refusal(Token token, String reason) {
    String written = text.substring(token.start(), token.end());
    return new DOMException(
        "stream: "
            + InvalidSelectorException.quote(text)
            + " cannot be streamed: "
            + (written.startsWith(":") ? "" : ":")
            + written
            + " "
            + reason,
        DOMException.NOT_SUPPORTED_ERROR);
  }
}
