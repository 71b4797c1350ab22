package dev.pollard.html.internal.forms.pattern;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a class in brackets matches.
 *
 * @param characters its single characters, as a Java class in brackets
 * @param strings its strings of other lengths
 */
record CharacterClass(String characters, Set<String> strings) {
  private static final String NOTHING = "[^\\x{0}-\\x{10ffff}]";

  /** The class with this text between Java's brackets. */
  static CharacterClass of(String contents) {
    return new CharacterClass("[" + contents + "]", Set.of());
  }

  static CharacterClass ofString(String string) {
    return string.codePointCount(0, string.length()) == 1
        ? of(literal(string.codePointAt(0)))
        : new CharacterClass(NOTHING, Set.of(string));
  }

  static CharacterClass union(List<CharacterClass> parts) {
    StringBuilder characters = new StringBuilder();
    Set<String> strings = new HashSet<>();
    for (CharacterClass part : parts) {
      characters.append(part.characters);
      strings.addAll(part.strings);
    }
    return new CharacterClass(parts.isEmpty() ? NOTHING : "[" + characters + "]", strings);
  }

  /** The Java pattern for one character. */
  static String literal(int codePoint) {
    return "\\x{" + Integer.toHexString(codePoint) + "}";
  }

  CharacterClass complement() {
    return of("^" + characters);
  }

  CharacterClass intersect(CharacterClass other) {
    Set<String> common = new HashSet<>(strings);
    common.retainAll(other.strings);
    return new CharacterClass("[" + characters + "&&" + other.characters + "]", common);
  }

  CharacterClass subtract(CharacterClass other) {
    Set<String> rest = new HashSet<>(strings);
    rest.removeAll(other.strings);
    return new CharacterClass(intersect(other.complement()).characters, rest);
  }

  String toJava() {
    if (strings.isEmpty()) {
      return characters;
    }
    StringBuilder choices = new StringBuilder("(?:");
    for (String string : strings) {
      string.codePoints().forEach(c -> choices.append(literal(c)));
      choices.append('|');
    }
    return choices.append(characters).append(')').toString();
  }
}
