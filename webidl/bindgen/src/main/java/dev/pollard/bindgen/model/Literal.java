package dev.pollard.bindgen.model;

/**
 * A constant's value or a default.
 *
 * @param text a string's content; anything else as written, which is JavaScript too, but for an
 *     integer, which is given in decimal
 */
public record Literal(Kind kind, String text) {
  /** The forms that a literal takes. {@code FLOAT} includes NaN and the infinities. */
  public enum Kind {
    STRING,
    INTEGER,
    FLOAT,
    BOOLEAN,
    NULL,
    UNDEFINED,
    EMPTY_SEQUENCE,
    EMPTY_DICTIONARY
  }
}
