package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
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

  /** What is left to write of a function, a block or a fallback, and the text that ends it. */
  private record Level(Iterator<Token> rest, String closer) {}

  private final Function<String, @Nullable String> lookup;
  private final Deque<Level> levels = new ArrayDeque<>();
  private final StringBuilder out = new StringBuilder();

  private Variables(Function<String, @Nullable String> lookup) {
    this.lookup = lookup;
  }

  static boolean occurIn(List<Token> tokens) {
    return tokens.stream().anyMatch(token -> isReference(token) || occurIn(token.children()));
  }

  /** Whether every {@code var()} among the tokens names one custom property. */
  static boolean areWellFormed(List<Token> tokens) {
    for (Token token : tokens) {
      List<Token> name =
          token.isFunction("var")
              ? TokenStream.trim(new TokenStream(token.children()).takeUntil(','))
              : null;
      boolean named =
          name == null
              || (name.size() == 1
                  && name.get(0).is(TokenType.IDENT)
                  && Declaration.isCustom(name.get(0).value())
                  && ValueText.isWellFormed(token.children()));
      if (!named || !areWellFormed(token.children())) {
        return false;
      }
    }
    return true;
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

  // A lookup comes back here for the next variable, so recursing into functions as well would
  // multiply the two depths and could use up the stack.
  private boolean write(List<Token> tokens) {
    open(tokens, "");
    while (!levels.isEmpty() && out.length() <= MAX_LENGTH) {
      Iterator<Token> rest = levels.element().rest();
      if (!rest.hasNext()) {
        out.append(levels.pop().closer());
        continue;
      }
      Token token = rest.next();
      if (!isReference(token)) {
        writeOther(token);
      } else if (!writeReference(token)) {
        return false;
      }
    }
    return out.length() <= MAX_LENGTH;
  }

  private void open(List<Token> tokens, String closer) {
    levels.push(new Level(tokens.iterator(), closer));
  }

  private void writeOther(Token token) {
    String text = token.text();
    if (occurIn(token.children())) {
      append(text.substring(0, token.children().get(0).start() - token.start()));
      open(token.children(), text.substring(text.length() - 1));
    } else {
      append(text);
    }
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
    if (value != null) {
      append(value);
    } else if (in.skipDelim(',')) {
      open(TokenStream.trim(in.takeRest()), "");
    } else {
      return false;
    }
    return true;
  }

  /** Keeps tokens apart, so that {@code var(--n)px} is no length. */
  private void append(String text) {
    boolean wouldJoin =
        !out.isEmpty() && !text.isEmpty() && wouldJoin(out.charAt(out.length() - 1), text);
    out.append(wouldJoin ? "/**/" : "").append(text);
  }

  private static boolean wouldJoin(char last, String text) {
    char first = text.charAt(0);
    boolean startsNumber =
        Ascii.isDigit(first)
            || (first == '.' && text.length() > 1 && Ascii.isDigit(text.charAt(1)));
    boolean startsName = Ascii.isAlphanumeric(first) || first == '-' || first == '_' || first > 127;
    if (Ascii.isDigit(last)) {
      return startsName || startsNumber || first == '%' || first == '(';
    }
    if (Ascii.isAlpha(last) || "-_#@".indexOf(last) >= 0 || last > 127) {
      return startsName || (last == '-' && startsNumber) || first == '(';
    }
    return last == '/' ? first == '*' : (last == '.' || last == '+') && startsNumber;
  }
}
