package dev.pollard.layout.font;

/** What layout needs to know of characters that no table lists. */
public final class Characters {
  public static final char SOFT_HYPHEN = '\u00ad';
  public static final char ZERO_WIDTH_SPACE = '\u200b';

  private Characters() {}

  /** Whether the character fills a whole em, as those of East Asian scripts and emoji do. */
  public static boolean isWide(int c) {
    return c >= 0x1100
        && (c <= 0x115F
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFE30 && c <= 0xFE6F)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0xFFE0 && c <= 0xFFE6)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD));
  }

  /** Whether the character takes no room of its own, as an accent or a joiner does. */
  public static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT,
          Character.CONTROL ->
          true;
      default -> false;
    };
  }

  /** A guess at the advance, in ems, of a character that no face has. */
  static double estimatedWidth(int c) {
    return switch (c) {
      case 0x2001, 0x2003 -> 1;
      case 0x2004 -> 1 / 3.0;
      case 0x2005, 0x2008 -> 0.25;
      case 0x2006 -> 1 / 6.0;
      case 0x2009, 0x202F -> 0.2;
      case 0x200A -> 0.1;
      case 0x2000, 0x2002 -> 0.5;
      default -> isWide(c) ? 1 : 0.6;
    };
  }
}
