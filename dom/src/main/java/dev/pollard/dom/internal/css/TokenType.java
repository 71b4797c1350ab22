package dev.pollard.dom.internal.css;

/** The kinds of {@link Token}. */
public enum TokenType {
  IDENT,
  /** A function with its arguments as children. */
  FUNCTION,
  AT_KEYWORD,
  /** A hash whose name is an identifier, such as {@code #main}. */
  ID,
  /** Any other hash, such as {@code #00f}. */
  HASH,
  STRING,
  BAD_STRING,
  URL,
  BAD_URL,
  /** One character with no kind of its own. Commas, colons and semicolons are among them. */
  DELIM,
  NUMBER,
  PERCENTAGE,
  DIMENSION,
  WHITESPACE,
  /** {@code <!--} or {@code -->}. */
  HTML_COMMENT,
  PARENTHESES,
  BRACKETS,
  BRACES,
  /** A closing bracket that closes nothing. */
  CLOSER,
  /** What a {@link TokenStream} gives after its last token. */
  END
}
