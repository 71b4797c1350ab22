package dev.pollard.dom.internal.selectors;

import static dev.pollard.dom.internal.selectors.InvalidSelectorException.quote;
import static dev.pollard.dom.internal.selectors.InvalidSelectorException.unexpected;
import static dev.pollard.dom.internal.selectors.SelectorParser.missing;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the selectors whose names may have a namespace: type and attribute selectors. */
final class NameParser {
  private final Map<String, String> namespaces;

  NameParser(Map<String, String> namespaces) {
    this.namespaces = namespaces;
  }

  /** The type selector that is next, if one is. */
  @Nullable TypeSelector typeSelector(TokenStream in) throws InvalidSelectorException {
    NamespacePrefix prefix = prefix(in, namespaces.get(""));
    if (in.peek().is(TokenType.IDENT)) {
      return new TypeSelector(prefix, in.next().value());
    }
    return in.skipDelim('*') ? new TypeSelector(prefix, null) : null;
  }

  /** What a default namespace makes of a compound with no type selector. */
  @Nullable TypeSelector impliedType() {
    String namespace = namespaces.get("");
    return namespace == null ? null : new TypeSelector(new NamespacePrefix(namespace, ""), null);
  }

  AttributeSelector attributeSelector(Token brackets) throws InvalidSelectorException {
    TokenStream in = new TokenStream(TokenStream.trim(brackets.children()));
    NamespacePrefix prefix = prefix(in, "");
    if (!in.peek().is(TokenType.IDENT)) {
      throw missing("an attribute name", in, brackets);
    }
    String name = in.next().value();
    in.skipWhitespace();
    if (in.atEnd()) {
      return new AttributeSelector(prefix, name, AttributeSelector.PRESENT, "", "");
    }
    char operator = operator(in);
    in.skipWhitespace();
    if (!in.peek().is(TokenType.IDENT) && !in.peek().is(TokenType.STRING)) {
      throw missing("a name or a quoted value", in, brackets);
    }
    String value = in.next().value();
    in.skipWhitespace();
    String flag = in.peek().isIdent("i") || in.peek().isIdent("s") ? in.next().lowerValue() : "";
    if (!in.atEnd()) {
      throw unexpected(in.peek());
    }
    return new AttributeSelector(prefix, name, operator, value, flag);
  }

  private static char operator(TokenStream in) throws InvalidSelectorException {
    Token token = in.next();
    boolean first = token.is(TokenType.DELIM) && "~|^$*".contains(token.value());
    if (!token.isDelim('=') && !(first && in.skipDelim('='))) {
      throw unexpected(token);
    }
    return token.value().charAt(0);
  }

  /**
   * Reads a prefix and its bar, if they are there and a name follows.
   *
   * @param implied the namespace of a name with no prefix
   */
  private NamespacePrefix prefix(TokenStream in, @Nullable String implied)
      throws InvalidSelectorException {
    Token first = in.peek();
    int bar = isName(first) ? 1 : 0;
    if (!in.peek(bar).isDelim('|') || !isName(in.peek(bar + 1))) {
      return new NamespacePrefix(implied, "");
    }
    in.takeUntil('|');
    in.next();
    String uri = bar == 0 ? "" : null;
    String text = bar == 0 ? "|" : "*|";
    if (first.is(TokenType.IDENT)) {
      uri = namespaces.get(first.value());
      text = CssText.identifier(first.value()) + "|";
      if (uri == null) {
        throw new InvalidSelectorException(
            "has the undeclared prefix " + quote(first.value()), first.start());
      }
    }
    return new NamespacePrefix(uri, Objects.equals(uri, implied) ? "" : text);
  }

  private static boolean isName(Token token) {
    return token.is(TokenType.IDENT) || token.isDelim('*');
  }
}
