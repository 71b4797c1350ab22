package dev.pollard.bindgen.syntax;

import dev.pollard.bindgen.model.Position;
import org.jspecify.annotations.Nullable;

/**
 * A terminal of the grammar.
 *
 * @param doc the doc comment just before it, or empty
 * @param javaPackage what the last {@code // @package} line before it names
 */
record Token(Kind kind, String text, Position position, String doc, @Nullable String javaPackage) {
  enum Kind {
    INTEGER,
    DECIMAL,
    IDENTIFIER,
    KEYWORD,
    STRING,
    OTHER,
    END
  }

  boolean is(String terminal) {
    return text.equals(terminal);
  }

  /** A string without its quotes, or an identifier without the underscore that escapes it. */
  String value() {
    if (kind == Kind.STRING) {
      return text.substring(1, text.length() - 1);
    }
    return kind == Kind.IDENTIFIER && text.startsWith("_") ? text.substring(1) : text;
  }

  String describe() {
    return switch (kind) {
      case END -> "the end of the file";
      case STRING -> text;
      default -> '"' + text + '"';
    };
  }
}
