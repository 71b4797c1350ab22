package dev.pollard.layout.style;

/** The values of {@code float} and {@code clear}. */
public enum FloatSide {
  NONE,
  LEFT,
  RIGHT,
  BOTH;

  static FloatSide of(String keyword, boolean rtl) {
    return switch (keyword) {
      case "left" -> LEFT;
      case "right" -> RIGHT;
      case "inline-start" -> rtl ? RIGHT : LEFT;
      case "inline-end" -> rtl ? LEFT : RIGHT;
      case "both" -> BOTH;
      default -> NONE;
    };
  }
}
