package dev.pollard.bindgen.syntax;

import dev.pollard.bindgen.model.IdlException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A cursor with one token of lookahead, which is all that the grammar needs. */
final class Tokens {
  private static final int MAX_NESTING = 64;

  private final Lexer lexer;
  private Token current;
  private int nesting;

  Tokens(Lexer lexer) {
    this.lexer = lexer;
    this.current = lexer.next();
  }

  Token peek() {
    return current;
  }

  Token next() {
    Token token = current;
    current = lexer.next();
    return token;
  }

  boolean accept(String terminal) {
    boolean found = current.is(terminal);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String terminal) {
    if (!accept(terminal)) {
      throw expected('"' + terminal + '"');
    }
  }

  /** Takes an identifier, or one of the keywords that are allowed in its place here. */
  Token name(String what, Set<String> keywords) {
    if (current.kind() != Token.Kind.IDENTIFIER && !keywords.contains(current.text())) {
      throw expected(what);
    }
    return next();
  }

  Token name(String what) {
    return name(what, Set.of());
  }

  /** Reads one item or more, with a separator between them. */
  <T> List<T> separated(String separator, Supplier<T> item) {
    if (++nesting > MAX_NESTING) {
      throw new IdlException(current.position(), "nested more than " + MAX_NESTING + " deep");
    }
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(separator));
    nesting--;
    return List.copyOf(items);
  }

  IdlException expected(String what) {
    return new IdlException(
        current.position(), "expected " + what + " but found " + current.describe());
  }
}
