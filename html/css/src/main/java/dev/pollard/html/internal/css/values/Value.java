package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A computed value, or a component of one. It is immutable, and is parsed at most once. */
public final class Value {
  private final String text;

  // Threads may race to fill these; each result is immutable and the same.
  private @Nullable Parsed parsed;

  /** The token is null if there are several parts, and the length unless the token is one. */
  private record Parsed(
      @Nullable Token token, List<Value> children, @Nullable Calculation length) {}

  public Value(String text) {
    this.text = text;
  }

  private Value(Token token) {
    text = token.text();
    parsed = parse(token);
  }

  private Parsed parsed() {
    Parsed known = parsed;
    if (known == null) {
      List<Token> tokens = TokenStream.withoutWhitespace(Tokenizer.tokenize(text));
      if (tokens.stream().anyMatch(ValueText::isTooDeep)) {
        // Attributes and script can give any text. This is no value, so it has no parts.
        known = new Parsed(null, List.of(), null);
      } else {
        known = tokens.size() == 1 ? parse(tokens.get(0)) : new Parsed(null, values(tokens), null);
      }
      parsed = known;
    }
    return known;
  }

  private static Parsed parse(Token token) {
    Calculation length = NumericType.LENGTH_PERCENTAGE.tree(token);
    return new Parsed(
        token,
        values(TokenStream.withoutWhitespace(token.children())),
        length == null ? null : length.simplified(leaf -> leaf.resolved(null)));
  }

  private static List<Value> values(List<Token> tokens) {
    return tokens.stream().map(Value::new).toList();
  }

  private boolean is(TokenType type) {
    Token token = parsed().token;
    return token != null && token.is(type);
  }

  public String text() {
    return text;
  }

  public boolean is(String keyword) {
    return text.equals(keyword);
  }

  /** Whether this is a length, a percentage, or a math function of them. */
  public boolean isLength() {
    return parsed().length != null;
  }

  public boolean hasPercentage() {
    return text.indexOf('%') >= 0;
  }

  /** The pixels of a length, where 100% is the basis; NaN for anything else. */
  public double resolve(double basis) {
    Calculation length = parsed().length;
    if (length instanceof Operation) {
      length = length.simplified(leaf -> inPixels(leaf, basis));
    }
    if (!(length instanceof Quantity quantity)) {
      return Double.NaN;
    }
    return quantity.unit().equals("%")
        ? quantity.amount() * basis / 100
        : quantity.unit().equals("px") ? quantity.amount() : Double.NaN;
  }

  private static Quantity inPixels(Quantity leaf, double basis) {
    return leaf.unit().equals("%") ? new Quantity(leaf.amount() * basis / 100, "px") : leaf;
  }

  public boolean isNumber() {
    return is(TokenType.NUMBER);
  }

  /** The amount of a number, percentage or dimension, in its {@link #unit}. */
  public double number() {
    Token token = parsed().token;
    return token == null ? 0 : token.number();
  }

  /** {@code px}, {@code %}, {@code fr}, {@code deg} or the like; otherwise empty. */
  public String unit() {
    return is(TokenType.DIMENSION) || is(TokenType.PERCENTAGE) ? string() : "";
  }

  /** The components, with any commas and slashes between them. */
  public List<Value> parts() {
    return parsed().token == null ? parsed().children : List.of(this);
  }

  /** The name of a function in lower case, {@code [} for line names, or else nothing. */
  public String function() {
    return is(TokenType.FUNCTION) ? Ascii.toLower(string()) : is(TokenType.BRACKETS) ? "[" : "";
  }

  /** The components inside a function or brackets, with any commas between them. */
  public List<Value> arguments() {
    return parsed().token == null ? List.of() : parsed().children;
  }

  public boolean isString() {
    return is(TokenType.STRING);
  }

  /** What a string or an identifier says, without quotes and escapes. */
  public String string() {
    Token token = parsed().token;
    return token == null ? text : token.value();
  }

  /** The items between the commas. */
  public List<Value> items() {
    if (text.indexOf(',') < 0) {
      return List.of(this);
    }
    return TokenStream.split(Tokenizer.tokenize(text), ',').stream()
        .map(run -> new Value(CssText.source(run)))
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value value && value.text.equals(text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
