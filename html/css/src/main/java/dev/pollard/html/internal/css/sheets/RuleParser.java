package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.dom.internal.selectors.InvalidSelectorException;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.dom.internal.selectors.SelectorParser;
import dev.pollard.html.internal.css.values.ContainerQuery;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.html.internal.css.values.SupportsCondition;
import dev.pollard.html.internal.css.values.ValueText;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/css-syntax/#parsing">Parses</a> rules for one list, dropping
 * those that are invalid.
 */
final class RuleParser {
  /** Rules nested deeper are dropped, which bounds all recursion over them. */
  private static final int MAX_DEPTH = 64;

  private final TokenStream in;
  private final RuleList list;
  private final boolean inStyleRule;

  private RuleParser(List<Token> tokens, RuleList list) {
    this.in = new TokenStream(tokens);
    this.list = list;
    inStyleRule = list.styleRule() != null;
  }

  static void parseSheet(String text, RuleList list) {
    new RuleParser(Tokenizer.tokenize(text), list).readAll();
  }

  /** The one rule that the text holds, made for the list but not added to it, or null. */
  static @Nullable Rule parseOne(String text, RuleList list) {
    RuleParser parser = new RuleParser(TokenStream.trim(Tokenizer.tokenize(text)), list);
    String declarations = parser.inStyleRule ? declarations(parser.in) : "";
    Rule rule =
        declarations.isEmpty() ? parser.rule() : new DeclarationsRule(list, null, "", declarations);
    boolean empty =
        rule instanceof DeclarationsRule bare
            && !declarations.isEmpty()
            && bare.block().names().isEmpty();
    return parser.in.atEnd() && !empty ? rule : null;
  }

  /** The selectors of a style rule in the list, or null if they are invalid. */
  static @Nullable SelectorList selectors(List<Token> tokens, RuleList list) {
    if (list.isInScope()) {
      return scopedSelectors(tokens, list);
    }
    StyleRule parent = list.styleRule();
    try {
      return new SelectorParser(
              list.sheet().namespaces(),
              parent == null ? null : parent.selectors(),
              SelectorParser.DEFAULT_MAX_DEPTH)
          .parse(tokens);
    } catch (InvalidSelectorException e) {
      return null;
    }
  }

  /** As {@link #selectors}, for those that are relative to the root of a scope. */
  static @Nullable SelectorList scopedSelectors(List<Token> tokens, RuleList list) {
    try {
      return new SelectorParser(list.sheet().namespaces(), null, SelectorParser.DEFAULT_MAX_DEPTH)
          .parseScoped(tokens);
    } catch (InvalidSelectorException e) {
      return null;
    }
  }

  private void readAll() {
    while (!in.atEnd()) {
      String declarations = inStyleRule ? declarations(in) : "";
      if (!declarations.isEmpty()) {
        list.append(new DeclarationsRule(list, null, "", declarations));
      } else if (in.peek().is(TokenType.WHITESPACE)
          || (list.owner() == null && in.peek().is(TokenType.HTML_COMMENT))) {
        in.next();
      } else {
        list.append(rule());
      }
    }
  }

  /** Takes all that comes before the next nested rule, and gives its text. */
  private static String declarations(TokenStream in) {
    int start = in.position();
    while (!in.atEnd() && !startsRule(in)) {
      in.takeUntil(';');
      in.skipDelim(';');
    }
    return CssText.source(in.since(start));
  }

  /** Only a custom property can have braces in its value, so any others belong to a rule. */
  private static boolean startsRule(TokenStream in) {
    in.skipWhitespace();
    Token first = in.peek();
    if (first.is(TokenType.IDENT) && Declaration.isCustom(first.value())) {
      return false;
    }
    int ahead = 0;
    while (!endsPrelude(in.peek(ahead), true)) {
      ahead++;
    }
    return first.is(TokenType.AT_KEYWORD) || in.peek(ahead).is(TokenType.BRACES);
  }

  private static boolean endsPrelude(Token token, boolean atSemicolon) {
    return token.is(TokenType.BRACES)
        || token.is(TokenType.END)
        || (atSemicolon && token.isDelim(';'));
  }

  private @Nullable Rule rule() {
    Token keyword = in.peek().is(TokenType.AT_KEYWORD) ? in.next() : null;
    int start = in.position();
    while (!endsPrelude(in.peek(), keyword != null)) {
      in.next();
    }
    List<Token> prelude = TokenStream.trim(in.since(start));
    Token block = in.next();
    if (list.depth() > MAX_DEPTH) {
      return null;
    }
    if (list.owner() instanceof KeyframesRule) {
      String keys = keyword == null ? KeyframesRule.keyText(prelude) : null;
      return keys == null || !block.is(TokenType.BRACES)
          ? null
          : withDeclarations(null, keys, block);
    }
    if (!block.is(TokenType.BRACES)) {
      return keyword == null ? null : statement(keyword.lowerValue(), prelude);
    }
    return keyword == null ? styleRule(prelude, block) : blockRule(keyword, prelude, block);
  }

  private @Nullable Rule styleRule(List<Token> prelude, Token block) {
    SelectorList selectors = selectors(prelude, list);
    if (selectors == null) {
      return null;
    }
    TokenStream contents = new TokenStream(block.children());
    StyleRule rule = new StyleRule(list, selectors, declarations(contents));
    new RuleParser(contents.takeRest(), rule.children()).readAll();
    return rule;
  }

  private @Nullable Rule statement(String keyword, List<Token> prelude) {
    if (keyword.equals("layer")) {
      List<String> names = layerNames(prelude);
      return names.isEmpty() ? null : new LayerStatementRule(list, names);
    }
    TokenStream rest = new TokenStream(TokenStream.withoutWhitespace(prelude));
    String prefix =
        keyword.equals("namespace") && rest.peek().is(TokenType.IDENT) ? rest.next().value() : "";
    Token address = rest.next();
    String url = address.is(TokenType.STRING) ? address.value() : ValueText.url(address);
    if (url != null && keyword.equals("import")) {
      return new ImportRule(list, url, rest.takeRest());
    }
    return url != null && keyword.equals("namespace") && rest.atEnd()
        ? new NamespaceRule(list, prefix, url)
        : null;
  }

  private @Nullable Rule blockRule(Token keyword, List<Token> prelude, Token block) {
    Token first = new TokenStream(prelude).peek();
    boolean named =
        prelude.size() == 1 && (first.is(TokenType.IDENT) || first.is(TokenType.STRING));
    return switch (keyword.lowerValue()) {
      case "media" -> withRules(new MediaRule(list, MediaQuery.parseList(prelude)), block);
      case "supports" ->
          SupportsCondition.isValid(prelude)
              ? withRules(new SupportsRule(list, prelude), block)
              : null;
      case "starting-style" ->
          prelude.isEmpty() ? withRules(new StartingStyleRule(list), block) : null;
      case "scope" -> {
        ScopeRule scope = ScopeRule.parse(list, prelude);
        yield scope == null ? null : withRules(scope, block);
      }
      case "container" -> {
        ContainerQuery query = ContainerQuery.parse(prelude);
        yield query == null ? null : withRules(new ContainerRule(list, query), block);
      }
      case "layer" ->
          prelude.isEmpty() || layerNames(prelude).size() == 1
              ? withRules(new LayerBlockRule(list, CssText.source(prelude)), block)
              : null;
      case "keyframes", "-webkit-keyframes" ->
          named && !inStyleRule ? withRules(new KeyframesRule(list, first.value()), block) : null;
      case "font-face" ->
          prelude.isEmpty() && !inStyleRule ? withDeclarations(AtRule.FONT_FACE, "", block) : null;
      case "property" ->
          named && !inStyleRule && Declaration.isCustom(first.value())
              ? withDeclarations(AtRule.PROPERTY, first.text(), block)
              : null;
      case "counter-style" ->
          named && !inStyleRule && first.is(TokenType.IDENT)
              ? withDeclarations(AtRule.COUNTER_STYLE, first.text(), block)
              : null;
      case "page" -> {
        String selector = pageSelector(prelude);
        yield selector == null || inStyleRule
            ? null
            : withDeclarations(AtRule.PAGE, selector, block);
      }
      default ->
          OpaqueRule.KEYWORDS.contains(keyword.lowerValue())
              ? new OpaqueRule(list, CssText.source(List.of(keyword, block)))
              : null;
    };
  }

  private static Rule withRules(GroupRule rule, Token block) {
    new RuleParser(block.children(), rule.children()).readAll();
    return rule;
  }

  /** The canonical text of a page's name and pseudo-classes, or null if the tokens are none. */
  static @Nullable String pageSelector(List<Token> tokens) {
    TokenStream in = new TokenStream(tokens);
    StringBuilder text =
        new StringBuilder(
            in.peek().is(TokenType.IDENT) ? CssText.identifier(in.next().value()) : "");
    while (in.skipDelim(':')) {
      if (Stream.of("first", "left", "right", "blank").noneMatch(in.peek()::isIdent)) {
        return null;
      }
      text.append(':').append(in.next().lowerValue());
    }
    return in.atEnd() ? text.toString() : null;
  }

  private Rule withDeclarations(@Nullable AtRule atRule, String name, Token block) {
    return new DeclarationsRule(list, atRule, name, CssText.source(block.children()));
  }

  /** The dotted names between the commas, or none if one is invalid. */
  static List<String> layerNames(List<Token> prelude) {
    List<List<Token>> names = TokenStream.split(prelude, ',');
    boolean valid =
        names.stream()
                .noneMatch(name -> name.stream().anyMatch(token -> token.is(TokenType.WHITESPACE)))
            && names.stream()
                .flatMap(name -> TokenStream.split(name, '.').stream())
                .allMatch(part -> part.size() == 1 && part.get(0).is(TokenType.IDENT));
    return valid ? names.stream().map(CssText::source).toList() : List.of();
  }
}
