package dev.pollard.html;

/**
 * A place where markup breaks HTML's rules. The parser recovers from every one, as browsers do.
 *
 * @param position where the parser noticed, which for a tag is its end
 * @param message what is wrong, in words that may change between releases
 */
public record ParseError(SourcePosition position, String message) {
  @Override
  public String toString() {
    return position + ": " + message;
  }
}
