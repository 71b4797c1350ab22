package dev.pollard.layout.style;

/** The values of {@code position}. */
public enum Position {
  STATIC,
  RELATIVE,
  STICKY,
  ABSOLUTE,
  FIXED;

  static Position of(String keyword) {
    return switch (keyword) {
      case "relative" -> RELATIVE;
      case "sticky" -> STICKY;
      case "absolute" -> ABSOLUTE;
      case "fixed" -> FIXED;
      default -> STATIC;
    };
  }
}
