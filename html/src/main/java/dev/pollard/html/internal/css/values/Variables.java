package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/css-variables/#using-variables">Substitutes</a> {@code var()}
 * and {@code env()}.
 */
public final class Variables {
  /** Longer results are invalid: variables that each repeat the last grow exponentially. */
  private static final int MAX_LENGTH = 1 << 21;

  private final Function<String, @Nullable String> lookup;
  private final StringBuilder out = new StringBuilder();

  private Variables(Function<String, @Nullable String> lookup) {
    this.lookup = lookup;
  }

  static boolean occurIn(List<Token> tokens) {
    return tokens.stream().anyMatch(token -> isReference(token) || occurIn(token.children()));
  }

  private static boolean isReference(Token token) {
    return token.isFunction("var") || token.isFunction("env");
  }

  /** The text with its references replaced, or null if one has neither a value nor a fallback. */
  public static @Nullable String substitute(
      String text, Function<String, @Nullable String> lookup) {
    if (text.indexOf('(') < 0) {
      return text;
    }
    Variables variables = new Variables(lookup);
    return variables.write(Tokenizer.tokenize(text)) ? variables.out.toString() : null;
  }

  private boolean write(List<Token> tokens) {
    for (Token token : tokens) {
      if (isReference(token) ? !writeReference(token) : !writeOther(token)) {
        return false;
      }
    }
    return out.length() <= MAX_LENGTH;
  }

  private boolean writeOther(Token token) {
    String text = token.text();
    if (!occurIn(token.children())) {
      append(text);
      return true;
    }
    append(text.substring(0, token.children().get(0).start() - token.start()));
    boolean valid = write(token.children());
    out.append(text.charAt(text.length() - 1));
    return valid;
  }

  private boolean writeReference(Token reference) {
    TokenStream in = new TokenStream(reference.children());
    in.skipWhitespace();
    String name = in.next().value();
    in.takeUntil(',');
    String value =
        reference.isFunction("var")
            ? lookup.apply(name)
            : name.startsWith("safe-area-inset-") ? "0px" : null;
    if (value == null) {
      return in.skipDelim(',') && write(TokenStream.trim(in.takeRest()));
    }
    append(value);
    return out.length() <= MAX_LENGTH;
  }

  /** Keeps tokens apart, so that {@code var(--n)px} is no length. */
  private void append(String text) {
    boolean wouldJoin =
        !out.isEmpty()
            && !text.isEmpty()
            && Ascii.isAlphanumeric(out.charAt(out.length() - 1))
            && (Ascii.isAlphanumeric(text.charAt(0)) || text.charAt(0) == '%');
    out.append(wouldJoin ? "/**/" : "").append(text);
  }
}
