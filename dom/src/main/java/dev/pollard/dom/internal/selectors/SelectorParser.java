package dev.pollard.dom.internal.selectors;

import static dev.pollard.dom.internal.selectors.InvalidSelectorException.quote;
import static dev.pollard.dom.internal.selectors.InvalidSelectorException.unexpected;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.selectors.ComplexSelector.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the <a href="https://drafts.csswg.org/selectors-4/#grammar">grammar</a> of selectors. An
 * instance parses one selector list.
 */
public final class SelectorParser {
  /** The nesting limit unless the caller sets another. */
  public static final int DEFAULT_MAX_DEPTH = 256;

  /** What an enclosing pseudo-class or pseudo-element rules out. */
  record Rules(boolean inHas, boolean compoundOnly, boolean statesOnly) {
    static final Rules NONE = new Rules(false, false, false);
  }

  private final NameParser names;
  private final PseudoParser pseudos = new PseudoParser(this);
  private final @Nullable SelectorList parent;
  private final int maxDepth;
  private int openFunctions;

  /** The depth of the deepest selector read so far inside the one being read. */
  private int deepest;

  private boolean forgiving = true;
  private boolean sawNesting;
  private boolean sawHost;

  /** The conditions that {@link JsoupSyntax} has put bracket tokens in place of. */
  Map<Token, SimpleSelector> substitutes = Map.of();

  /**
   * Makes a parser.
   *
   * @param namespaces the declared namespaces by prefix, the default one under the empty string
   * @param parent the selectors of the style rule that this one is nested in
   * @param maxDepth the most compounds in a row, counting on into the arguments of pseudo-classes
   */
  public SelectorParser(
      Map<String, String> namespaces, @Nullable SelectorList parent, int maxDepth) {
    this.names = new NameParser(namespaces);
    this.parent = parent;
    this.maxDepth = maxDepth;
  }

  /** Whether the tokens are one selector in which there is nothing to forgive. */
  public static boolean supports(List<Token> tokens) {
    SelectorParser parser = new SelectorParser(Map.of(), null, DEFAULT_MAX_DEPTH);
    parser.forgiving = false;
    try {
      return parser.parse(tokens).members().size() == 1;
    } catch (InvalidSelectorException e) {
      return false;
    }
  }

  public SelectorList parse(List<Token> tokens) throws InvalidSelectorException {
    return parse(tokens, parent != null);
  }

  /** Parses selectors inside {@code @scope}, which start from its root unless they mention it. */
  public SelectorList parseScoped(List<Token> tokens) throws InvalidSelectorException {
    return parse(tokens, true);
  }

  private SelectorList parse(List<Token> tokens, boolean relative) throws InvalidSelectorException {
    List<ComplexSelector> members = new ArrayList<>();
    TokenStream in = new TokenStream(tokens);
    do {
      sawNesting = false;
      List<PseudoElement> pseudoElements = new ArrayList<>();
      List<Link> links = links(in, null, Rules.NONE, relative, pseudoElements);
      Link first = links.get(0);
      if (relative && (!sawNesting || first.combinator() != Combinator.DESCENDANT)) {
        Compound implied =
            new Compound(null, List.of(parent == null ? TreeSelector.IMPLIED_SCOPE : nesting()));
        links.add(0, new Link(Combinator.DESCENDANT, implied));
      }
      members.add(new ComplexSelector(links, pseudoElements));
    } while (in.skipDelim(','));
    int depth = parent == null ? deepest : deepest + parent.depth();
    checkDepth(depth, tokens.get(0));
    return new SelectorList(members, depth);
  }

  /** Whether what was parsed has a {@code :host} in it. */
  public boolean sawHost() {
    return sawHost;
  }

  void noteScope() {
    sawNesting |= parent == null;
  }

  void noteHost() {
    sawHost = true;
  }

  /** The selectors that the rest of a function's arguments hold. */
  SelectorList arguments(TokenStream in, Token function, Rules rules, boolean relative)
      throws InvalidSelectorException {
    List<ComplexSelector> members = new ArrayList<>();
    do {
      members.add(new ComplexSelector(links(in, function, rules, relative, null), List.of()));
    } while (in.skipDelim(','));
    return new SelectorList(members, deepest);
  }

  /** The valid selectors among a function's arguments. */
  SelectorList forgivingArguments(Token function, Rules rules) throws InvalidSelectorException {
    List<ComplexSelector> members = new ArrayList<>();
    for (List<Token> run : TokenStream.split(function.children(), ',')) {
      try {
        members.addAll(arguments(new TokenStream(run), function, rules, false).members());
      } catch (InvalidSelectorException e) {
        if (e.isTooDeep() || !forgiving) {
          throw e;
        }
      }
    }
    return new SelectorList(members, deepest);
  }

  /** The one compound selector that is a function's argument. */
  Compound compoundArgument(Token function, Rules rules) throws InvalidSelectorException {
    TokenStream in = new TokenStream(function.children());
    List<Link> links = links(in, function, new Rules(rules.inHas(), true, false), false, null);
    if (!in.atEnd()) {
      throw unexpected(in.peek());
    }
    return links.get(0).compound();
  }

  /**
   * Reads a complex selector, up to a comma or the end.
   *
   * @param pseudoElements receives those at the end, or is null where there may be none
   */
  private List<Link> links(
      TokenStream in,
      @Nullable Token function,
      Rules rules,
      boolean relative,
      @Nullable List<PseudoElement> pseudoElements)
      throws InvalidSelectorException {
    int deepestBeside = deepest;
    deepest = 0;
    openFunctions++;
    List<Link> links = new ArrayList<>();
    try {
      checkDepth(openFunctions, in.peek());
      in.skipWhitespace();
      do {
        Token start = in.peek();
        Combinator combinator = relative || !links.isEmpty() ? Combinator.of(start) : null;
        if (combinator != null) {
          in.next();
          in.skipWhitespace();
        }
        Compound compound = compound(in, function, rules, pseudoElements);
        links.add(new Link(combinator == null ? Combinator.DESCENDANT : combinator, compound));
        checkDepth(links.size() + deepest, start);
      } while (continues(
          in, rules.compoundOnly() || (pseudoElements != null && !pseudoElements.isEmpty())));
      return links;
    } finally {
      openFunctions--;
      deepest = Math.max(deepestBeside, links.size() + deepest);
    }
  }

  private static boolean continues(TokenStream in, boolean mustEnd)
      throws InvalidSelectorException {
    boolean spaced = in.skipWhitespace();
    if (in.atEnd() || in.peek().isDelim(',')) {
      return false;
    }
    if (mustEnd || (!spaced && Combinator.of(in.peek()) == null)) {
      throw unexpected(in.peek());
    }
    return true;
  }

  private void checkDepth(int level, Token token) throws InvalidSelectorException {
    if (level > maxDepth) {
      throw InvalidSelectorException.tooDeep(maxDepth, token.start());
    }
  }

  private Compound compound(
      TokenStream in,
      @Nullable Token function,
      Rules rules,
      @Nullable List<PseudoElement> pseudoElements)
      throws InvalidSelectorException {
    int start = in.position();
    TypeSelector type = rules.statesOnly() ? null : names.typeSelector(in);
    List<SimpleSelector> conditions = conditions(in, rules);
    while (PseudoParser.startsPseudoElement(in)) {
      if (pseudoElements == null) {
        throw new InvalidSelectorException(
            "has a pseudo-element in a pseudo-class", in.peek().start());
      }
      pseudoElements.add(pseudos.pseudoElement(in, pseudoElements));
    }
    if (in.position() == start) {
      throw missing("a selector", in, function);
    }
    return new Compound(type == null && function == null ? names.impliedType() : type, conditions);
  }

  /** Reads the simple selectors that may follow a type selector. */
  List<SimpleSelector> conditions(TokenStream in, Rules rules) throws InvalidSelectorException {
    List<SimpleSelector> conditions = new ArrayList<>();
    while (!PseudoParser.startsPseudoElement(in)) {
      Token token = in.peek();
      if (in.skipDelim(':')) {
        conditions.add(pseudos.pseudoClass(in, rules));
      } else if (rules.statesOnly()) {
        break;
      } else if (token.is(TokenType.ID)) {
        conditions.add(new IdSelector(in.next().value()));
      } else if (token.is(TokenType.BRACKETS)) {
        SimpleSelector substitute = substitutes.get(in.next());
        conditions.add(substitute != null ? substitute : names.attributeSelector(token));
      } else if (in.skipDelim('.')) {
        if (!in.peek().is(TokenType.IDENT)) {
          throw missing("a class name", in, null);
        }
        conditions.add(new ClassSelector(in.next().value()));
      } else if (in.skipDelim('&')) {
        conditions.add(nesting());
      } else {
        break;
      }
    }
    return conditions;
  }

  private SimpleSelector nesting() {
    sawNesting = true;
    if (parent == null) {
      return TreeSelector.UNNESTED;
    }
    return new NestingSelector(parent);
  }

  /** The error for a stream that does not go on with what it must. */
  static InvalidSelectorException missing(String what, TokenStream in, @Nullable Token block) {
    if (!in.atEnd()) {
      String problem = "has " + quote(in.peek().text()) + " in place of " + what;
      return new InvalidSelectorException(problem, in.peek().start());
    }
    if (block != null) {
      return incomplete(what, block);
    }
    int end = in.position() == 0 ? 0 : in.peek(-1).end();
    return new InvalidSelectorException("lacks " + what, end);
  }

  /** The error for a function or brackets whose contents are not what they must be. */
  static InvalidSelectorException incomplete(String what, Token block) {
    String opening = block.is(TokenType.FUNCTION) ? ":" + block.value() + "(" : "[";
    return block.isCutOff()
        ? new InvalidSelectorException("ends inside " + opening, block.end())
        : new InvalidSelectorException("lacks " + what + " in " + opening, block.end() - 1);
  }
}
