package dev.pollard.html.internal.inliner;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.html.internal.css.cascade.Display;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.html.internal.css.values.SupportsCondition;
import dev.pollard.html.internal.inliner.WrittenRule.Condition;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of one {@code <style>} element, read for its rules and then rewritten without some. */
final class WrittenSheet {
  private static final int MAX_DEPTH = 64;

  /** What surrounds a list of rules. */
  private record Scope(
      Condition condition,
      String layer,
      List<WrittenSelector> selectors,
      @Nullable SelectorList parent,
      int depth) {
    Scope within(Condition inner, String innerLayer) {
      return new Scope(inner, innerLayer, selectors, parent, depth + 1);
    }
  }

  final List<WrittenRule> rules = new ArrayList<>();

  private final Element element;
  private final String text;
  private final boolean quirks;

  /** The ranks of the document's layers, by their dotted names. */
  private final Map<String, Integer> layers;

  WrittenSheet(Element element, Map<String, Integer> layers) {
    this.element = element;
    this.layers = layers;
    this.text = Tree.childText(element);
    this.quirks = Tree.state(element).mode == DocumentState.Mode.QUIRKS;
    String media = Objects.requireNonNullElse(Tree.attribute(element, "media"), "");
    boolean movable =
        Set.of("", "all", "screen").contains(Ascii.toLower(Ascii.strip(media)))
            && !Tree.hasAttribute(element, "data-embed")
            && !Ascii.toLower(text).contains("@namespace");
    Condition condition =
        movable ? Condition.ALWAYS : Condition.ALWAYS.and(matches(Tokenizer.tokenize(media)));
    read(Tokenizer.tokenize(text), new Scope(condition, "", List.of(), null, 0));
  }

  private boolean matches(List<Token> media) {
    return MediaQuery.anyMatches(
        MediaQuery.parseList(media), Display.deviceOf(Tree.document(element)));
  }

  /** Reads a list of rules, and returns the declarations among them. */
  private List<WrittenDeclaration> read(List<Token> tokens, Scope scope) {
    List<WrittenDeclaration> declarations = new ArrayList<>();
    for (TokenStream in = new TokenStream(tokens); !in.atEnd() && scope.depth <= MAX_DEPTH; ) {
      if (in.peek().is(TokenType.WHITESPACE) || in.peek().is(TokenType.HTML_COMMENT)) {
        in.next();
        continue;
      }
      Token first = in.peek();
      boolean atRule = first.is(TokenType.AT_KEYWORD);
      int start = in.position();
      while (!in.atEnd()
          && !isBlock(in.peek(), first)
          && !(in.peek().isDelim(';') && (atRule || scope.parent != null))) {
        in.next();
      }
      List<Token> prelude = TokenStream.trim(in.since(start));
      Token end = in.next();
      if (atRule) {
        atRule(first.lowerValue(), prelude.subList(1, prelude.size()), end, scope);
      } else if (end.is(TokenType.BRACES)) {
        styleRule(prelude, end, scope);
      } else if (scope.parent != null) {
        WrittenDeclaration.of(prelude, quirks).ifPresent(declarations::add);
      }
    }
    return declarations;
  }

  /** Braces are part of a value in a custom property, and in a template's placeholder. */
  private static boolean isBlock(Token token, Token firstOfRule) {
    return token.is(TokenType.BRACES)
        && !Declaration.isCustom(firstOfRule.value())
        && (token.children().isEmpty() || !token.children().get(0).is(TokenType.BRACES));
  }

  private void atRule(String name, List<Token> prelude, Token block, Scope scope) {
    if (name.equals("layer") && !block.is(TokenType.BRACES)) {
      TokenStream.split(prelude, ',').forEach(layer -> rank(sublayer(scope, layer)));
      return;
    }
    Scope inner =
        switch (name) {
          case "layer" -> scope.within(scope.condition, sublayer(scope, prelude));
          case "media" -> scope.within(scope.condition.and(matches(prelude)), scope.layer);
          case "supports" ->
              scope.within(scope.condition.and(SupportsCondition.holds(prelude)), scope.layer);
          case "container" -> scope.within(Condition.UNMET, scope.layer);
          default -> null;
        };
    if (inner != null) {
      rank(inner.layer);
      List<WrittenDeclaration> bare = read(block.children(), inner);
      if (!bare.isEmpty()) {
        int start = block.start();
        rules.add(
            new WrittenRule(
                start, start, start, scope.selectors, bare, rank(inner.layer), inner.condition));
      }
    }
  }

  private String sublayer(Scope scope, List<Token> name) {
    String written = CssText.source(name);
    return scope.layer + "." + (written.isEmpty() ? " " + layers.size() : written);
  }

  private List<Integer> rank(String layer) {
    List<Integer> ranks = new ArrayList<>();
    for (int end = 1; end <= layer.length(); end++) {
      if (end == layer.length() || layer.charAt(end) == '.') {
        ranks.add(layers.computeIfAbsent(layer.substring(0, end), unused -> layers.size()));
      }
    }
    // What is in no further layer beats what is.
    ranks.add(Integer.MAX_VALUE);
    return ranks;
  }

  private void styleRule(List<Token> prelude, Token block, Scope scope) {
    // One invalid selector makes a browser ignore the rule, so it stays as it is.
    SelectorList selectors = WrittenSelector.parse(prelude, scope.parent);
    if (selectors == null) {
      return;
    }
    int place = rules.size();
    List<WrittenSelector> members =
        TokenStream.split(prelude, ',').stream()
            .map(member -> WrittenSelector.of(member, scope.parent))
            .toList();
    Condition held = scope.condition.and(true);
    List<WrittenDeclaration> declarations =
        read(block.children(), new Scope(held, scope.layer, members, selectors, scope.depth + 1));
    boolean nests = rules.size() > place;
    rules.add(
        place,
        new WrittenRule(
            prelude.get(0).start(),
            block.start(),
            block.end(),
            members,
            declarations,
            rank(scope.layer),
            nests ? held : scope.condition));
  }

  /** Takes the selectors out of their rules, and the element out of the document if that is all. */
  void rewrite(Set<WrittenSelector> inlined) {
    TextEdits edits = new TextEdits(text);
    for (WrittenRule rule : rules) {
      List<String> left =
          rule.selectors().stream()
              .filter(selector -> !inlined.contains(selector))
              .map(WrittenSelector::text)
              .toList();
      if (left.isEmpty()) {
        edits.replace(rule.start(), Ascii.skipWhitespace(text, rule.end()), "");
        continue;
      }
      if (left.size() < rule.selectors().size()) {
        edits.replace(rule.start(), rule.block(), String.join(", ", left) + " ");
      }
      edits.promote(rule.declarations());
    }
    String rest = edits.apply();
    if (rest.equals(text)) {
      return;
    }
    if (Tokenizer.tokenize(rest).stream()
        .allMatch(token -> token.is(TokenType.WHITESPACE) || token.is(TokenType.HTML_COMMENT))) {
      element.remove();
    } else {
      element.setTextContent(rest);
    }
  }
}
