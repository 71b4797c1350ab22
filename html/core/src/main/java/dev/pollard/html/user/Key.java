package dev.pollard.html.user;

import dev.pollard.webidl.internal.Ascii;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A key of a US keyboard, with the modifiers that are held down for it.
 *
 * @param name the value of a keyboard event's {@code key}
 */
record Key(String name, String code, int keyCode, Set<String> modifiers) {
  static final List<String> MODIFIERS = List.of("Control", "Alt", "Meta", "Shift");

  private static final Map<String, Integer> NAMED =
      Map.ofEntries(
          Map.entry("Unidentified", 0),
          Map.entry("Cancel", 3),
          Map.entry("Backspace", 8),
          Map.entry("Tab", 9),
          Map.entry("Clear", 12),
          Map.entry("Enter", 13),
          Map.entry("Shift", 16),
          Map.entry("Control", 17),
          Map.entry("Alt", 18),
          Map.entry("Pause", 19),
          Map.entry("Escape", 27),
          Map.entry("PageUp", 33),
          Map.entry("PageDown", 34),
          Map.entry("End", 35),
          Map.entry("Home", 36),
          Map.entry("ArrowLeft", 37),
          Map.entry("ArrowUp", 38),
          Map.entry("ArrowRight", 39),
          Map.entry("ArrowDown", 40),
          Map.entry("Insert", 45),
          Map.entry("Delete", 46),
          Map.entry("Help", 47),
          Map.entry("Meta", 91));
  private static final int F1 = 112;

  // The keys with two signs: the same place in each of these is the same key.
  private static final String UNSHIFTED = "0123456789;=,-./`[\\]'";
  private static final String SHIFTED = ")!@#$%^&*(:+<_>?~{|}\"";
  private static final List<String> SIGN_CODES =
      Ascii.split(
          "Semicolon Equal Comma Minus Period Slash Backquote BracketLeft Backslash BracketRight Quote");
  private static final int[] SIGN_KEY_CODES = {
    186, 187, 188, 189, 190, 191, 192, 219, 220, 221, 222
  };

  /** Reads a key such as {@code a}, {@code Enter} or {@code Control+Shift+Home}. */
  static Key parse(String chord) {
    int last = chord.lastIndexOf('+', chord.length() - 2);
    Set<String> held = new HashSet<>();
    if (last >= 0) {
      held.addAll(List.of(chord.substring(0, last).split("\\+", -1)));
    }
    Key key = MODIFIERS.containsAll(held) ? named(chord.substring(last + 1)) : null;
    if (key == null) {
      throw new IllegalArgumentException(
          "press: \"" + chord + "\" is not a key, such as a, Enter, ArrowUp or Shift+Tab");
    }
    held.addAll(key.modifiers);
    return new Key(key.name, key.code, key.keyCode, held);
  }

  /** The key that types a character. */
  static Key typing(int character) {
    String name = Character.toString(character);
    Set<String> shift =
        Ascii.isUpper(character) || SHIFTED.contains(name) ? Set.of("Shift") : Set.of();
    int sign = Math.max(UNSHIFTED.indexOf(character), SHIFTED.indexOf(character));
    if (Ascii.isAlpha(character)) {
      return new Key(name, "Key" + Ascii.toUpper(name), Ascii.toUpper((char) character), shift);
    } else if (sign >= 10) {
      return new Key(name, SIGN_CODES.get(sign - 10), SIGN_KEY_CODES[sign - 10], shift);
    } else if (sign >= 0) {
      return new Key(name, "Digit" + sign, '0' + sign, shift);
    }
    return switch (character) {
      case '\n' -> parse("Enter");
      case '\t' -> parse("Tab");
      case ' ' -> new Key(name, "Space", ' ', Set.of());
      default -> new Key(name, "", 0, Set.of());
    };
  }

  /** This key as it is while the given modifiers are down. */
  Key under(Set<String> held) {
    Set<String> all = new HashSet<>(modifiers);
    all.addAll(held);
    all.remove(name);
    String shown = name;
    if (held.contains("Shift") && isOneCharacter(name)) {
      int sign = UNSHIFTED.indexOf(name);
      shown = sign < 0 ? Ascii.toUpper(name) : SHIFTED.substring(sign, sign + 1);
    }
    return new Key(shown, code, keyCode, all);
  }

  boolean holds(String modifier) {
    return modifiers.contains(modifier);
  }

  /** Whether a modifier makes this a command, not text. */
  boolean isShortcut() {
    return holds("Control") || holds("Alt") || holds("Meta");
  }

  /** The code that {@code keypress} reports, or 0 if this key fires none. */
  int charCode() {
    if (isShortcut()) {
      return 0;
    }
    return isOneCharacter(name) ? name.codePointAt(0) : name.equals("Enter") ? '\r' : 0;
  }

  private static @Nullable Key named(String name) {
    Integer keyCode = NAMED.get(name);
    if (keyCode != null) {
      return new Key(name, MODIFIERS.contains(name) ? name + "Left" : name, keyCode, Set.of());
    } else if (name.matches("F([1-9]|1[0-2])")) {
      return new Key(name, name, F1 - 1 + Integer.parseInt(name.substring(1)), Set.of());
    } else if (name.equals("Space")) {
      return typing(' ');
    }
    return isOneCharacter(name) ? typing(name.codePointAt(0)) : null;
  }

  private static boolean isOneCharacter(String name) {
    return name.codePointCount(0, name.length()) == 1;
  }
}
