package dev.pollard.webdriver.internal.commands;

import java.util.List;

/**
 * The keys that <a href="https://w3c.github.io/webdriver/#keyboard-actions">characters mean</a>.
 */
final class KeyNames {
  /** The character that lets go of all modifiers. */
  static final int NULL = 0xE000;

  private static final String UNKNOWN = "Unidentified";

  /** The keys of the characters from U+E000 on, sixteen to a line. A "?" stands for none. */
  private static final String[] SPECIAL =
      """
      ? Cancel Help Backspace Tab Clear Enter Enter Shift Control Alt Pause Escape Space PageUp PageDown
      End Home ArrowLeft ArrowUp ArrowRight ArrowDown Insert Delete ; = 0 1 2 3 4 5
      6 7 8 9 * + , - . / ? ? ? ? ? ?
      ? F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Meta ? ?
      ? ? ? ? ? ? ? ? ? ? ? ? ? ? ? ?
      Shift Control Alt Meta PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown Insert Delete
      """
          .split("\\s");

  private KeyNames() {}

  static String of(int codePoint) {
    if (codePoint >= NULL && codePoint < NULL + SPECIAL.length) {
      String name = SPECIAL[codePoint - NULL];
      return name.equals("?") ? UNKNOWN : name;
    }
    return switch (codePoint) {
      case '\b' -> "Backspace";
      case '\t' -> "Tab";
      case '\n', '\r' -> "Enter";
      default -> Character.toString(codePoint);
    };
  }

  static boolean isModifier(String key) {
    return List.of("Shift", "Control", "Alt", "Meta").contains(key);
  }

  /** Whether a US keyboard needs Shift for the character. */
  static boolean needsShift(int codePoint) {
    return (codePoint >= 'A' && codePoint <= 'Z')
        || "~!@#$%^&*()_+{}|:\"<>?".indexOf(codePoint) >= 0;
  }
}
