package dev.pollard.dom.internal.css;

import java.util.ArrayList;
import java.util.List;

/** A cursor over tokens. Past the last it gives a token of type {@link TokenType#END}. */
public final class TokenStream {
  private static final Token END = new Token(TokenType.END, "", 0, "", 0, 0);

  private final List<Token> tokens;
  private int position;

  public TokenStream(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** The tokens without white space at their ends. */
  public static List<Token> trim(List<Token> tokens) {
    int from = 0;
    int to = tokens.size();
    while (from < to && tokens.get(from).is(TokenType.WHITESPACE)) {
      from++;
    }
    while (to > from && tokens.get(to - 1).is(TokenType.WHITESPACE)) {
      to--;
    }
    return tokens.subList(from, to);
  }

  public static List<Token> withoutWhitespace(List<Token> tokens) {
    List<Token> kept = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      if (!token.is(TokenType.WHITESPACE)) {
        kept.add(token);
      }
    }
    return kept;
  }

  /** The trimmed runs between the separators: one more run than there are separators. */
  public static List<List<Token>> split(List<Token> tokens, char separator) {
    List<List<Token>> runs = new ArrayList<>();
    TokenStream in = new TokenStream(tokens);
    do {
      runs.add(trim(in.takeUntil(separator)));
    } while (in.skipDelim(separator));
    return runs;
  }

  public boolean atEnd() {
    return position >= tokens.size();
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : END;
  }

  public Token next() {
    return atEnd() ? END : tokens.get(position++);
  }

  /** Returns whether there was any. */
  public boolean skipWhitespace() {
    int from = position;
    while (peek().is(TokenType.WHITESPACE)) {
      position++;
    }
    return position > from;
  }

  /** Steps over the character if it is next, and says whether it was. */
  public boolean skipDelim(char c) {
    return skipIf(peek().isDelim(c));
  }

  /** Steps over the keyword if it is next, and says whether it was. */
  public boolean skipIdent(String name) {
    return skipIf(peek().isIdent(name));
  }

  private boolean skipIf(boolean found) {
    position += found ? 1 : 0;
    return found;
  }

  /** Takes the tokens before the next such character, or all that are left. */
  public List<Token> takeUntil(char c) {
    int from = position;
    while (!atEnd() && !peek().isDelim(c)) {
      position++;
    }
    return since(from);
  }

  /** Takes all the tokens that are left. */
  public List<Token> takeRest() {
    int from = position;
    position = tokens.size();
    return since(from);
  }

  /** The tokens taken since an earlier {@link #position}. */
  public List<Token> since(int earlier) {
    return tokens.subList(earlier, position);
  }

  public int position() {
    return position;
  }
}
