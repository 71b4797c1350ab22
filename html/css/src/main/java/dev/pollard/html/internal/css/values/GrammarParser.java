package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.ArrayList;
import java.util.List;

/** Reads the grammars in the table of properties, which the CSS tokenizer splits up well enough. */
final class GrammarParser {
  private final TokenStream in;

  private GrammarParser(List<Token> tokens) {
    in = new TokenStream(TokenStream.withoutWhitespace(tokens));
  }

  static Grammar parse(String definition) {
    return new GrammarParser(Tokenizer.tokenize(definition)).oneOf();
  }

  private Grammar oneOf() {
    List<Grammar> terms = new ArrayList<>();
    do {
      terms.add(anyOf());
    } while (in.skipDelim('|'));
    return terms.size() == 1 ? terms.get(0) : new Grammar.OneOf(terms);
  }

  private Grammar anyOf() {
    List<Grammar> terms = new ArrayList<>(List.of(allOf()));
    while (in.peek(1).isDelim('|') && in.skipDelim('|') && in.skipDelim('|')) {
      terms.add(allOf());
    }
    return terms.size() == 1 ? terms.get(0) : new Grammar.AnyOf(terms, false);
  }

  private Grammar allOf() {
    List<Grammar> terms = new ArrayList<>(List.of(sequence()));
    while (in.skipDelim('&')) {
      in.next();
      terms.add(sequence());
    }
    return terms.size() == 1 ? terms.get(0) : new Grammar.AnyOf(terms, true);
  }

  private Grammar sequence() {
    List<Grammar> terms = new ArrayList<>();
    while (!in.atEnd() && !in.peek().isDelim('|') && !in.peek().isDelim('&')) {
      terms.add(multiplied(term()));
    }
    return terms.size() == 1 ? terms.get(0) : new Grammar.Sequence(terms);
  }

  private Grammar term() {
    Token token = in.next();
    if (token.is(TokenType.BRACKETS)) {
      return new GrammarParser(token.children()).oneOf();
    }
    if (token.is(TokenType.FUNCTION)) {
      return token.children().isEmpty()
          ? new DataType(token.value() + "()")
          : new Grammar.Call(token.value(), new GrammarParser(token.children()).oneOf());
    }
    if (!token.isDelim('<')) {
      return new Grammar.Literal(token.value());
    }
    Token name = in.next();
    double least = in.peek().is(TokenType.NUMBER) ? in.next().number() : Double.NEGATIVE_INFINITY;
    double most = in.peek().is(TokenType.NUMBER) ? in.next().number() : Double.POSITIVE_INFINITY;
    boolean keywordsOnly = in.skipIdent("keywords");
    in.skipDelim('>');
    if (name.is(TokenType.STRING)) {
      return new Grammar.Reference(PropertyTable.property(name.value()), keywordsOnly);
    }
    String definition = PropertyTable.definitionOfType(name.value());
    if (definition != null) {
      return new Spelling(name.value(), parse(definition));
    }
    NumericType numeric = NumericType.named(name.value(), least, most);
    return numeric != null ? numeric : new DataType(name.value());
  }

  private Grammar multiplied(Grammar term) {
    if (in.skipDelim('?')) {
      return new Grammar.Repeat(term, 0, 1);
    }
    if (in.skipDelim('+')) {
      return new Grammar.Repeat(term, 1, Integer.MAX_VALUE);
    }
    if (in.skipDelim('#')) {
      Grammar more = new Grammar.Sequence(List.of(new Grammar.Literal(","), term));
      List<Token> range = in.peek().is(TokenType.BRACES) ? in.next().children() : List.of();
      int least = range.isEmpty() ? 1 : (int) range.get(0).number();
      int most = range.isEmpty() ? Integer.MAX_VALUE : (int) range.get(range.size() - 1).number();
      return new Grammar.Sequence(List.of(term, new Grammar.Repeat(more, least - 1, most - 1)));
    }
    if (in.peek().is(TokenType.BRACES)) {
      List<Token> range = in.next().children();
      return new Grammar.Repeat(
          term, (int) range.get(0).number(), (int) range.get(range.size() - 1).number());
    }
    return term;
  }
}
