package dev.pollard.html.internal.forms.pattern;

import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the <a href="https://tc39.es/ecma262/#prod-ClassSetExpression">classes</a> of a pattern.
 */
final class ClassParser {
  private static final String NEEDS_ESCAPE = "()[]{}/-|";
  private static final String ESCAPABLE = Translator.SYNTAX_CHARACTERS + "/&-!#%,:;<=>@`~";
  private static final String WHITE_SPACE = "\\t-\\r\\p{Zs}\\x{2028}\\x{2029}\\x{feff}";
  private static final Pattern RESERVED_PAIR = Pattern.compile("([&!#$%*+,.:;<=>?@^`~])\\1");
  private static final Pattern CLASS_ESCAPE = Pattern.compile("\\\\([dDwWsS]|[pP]\\{[\\w=]+})");

  private final Source source;

  ClassParser(Source source) {
    this.source = source;
  }

  /** Reads a class in brackets or an escape such as {@code \d}; returns null if none comes next. */
  @Nullable CharacterClass nestedClass() {
    if (source.take("[")) {
      source.open();
      boolean negated = source.take("^");
      CharacterClass contents = contents();
      source.close("]");
      source.require(!negated || contents.strings().isEmpty(), "a negated class holds strings");
      return negated ? contents.complement() : contents;
    }
    String escape = source.take(CLASS_ESCAPE);
    return escape == null ? null : classEscape(escape);
  }

  private CharacterClass classEscape(String escape) {
    char letter = escape.charAt(1);
    String contents =
        switch (Ascii.toLower(letter)) {
          case 'd' -> "0-9";
          case 'w' -> "\\w";
          case 's' -> WHITE_SPACE;
          default -> UnicodeProperties.toJava(escape.substring(3, escape.length() - 1));
        };
    if (contents == null) {
      throw source.fault("it has an unknown property");
    }
    return CharacterClass.of(Ascii.isUpper(letter) ? "^" + contents : contents);
  }

  private CharacterClass contents() {
    List<CharacterClass> parts = new ArrayList<>();
    while (!source.at("]")) {
      CharacterClass part = operand(true);
      if (parts.isEmpty() && (source.at("&&") || source.at("--"))) {
        return operations(part);
      }
      parts.add(part);
    }
    return CharacterClass.union(parts);
  }

  private CharacterClass operations(CharacterClass first) {
    CharacterClass result = first;
    boolean intersection = source.at("&&");
    while (source.take(intersection ? "&&" : "--")) {
      source.require(!intersection || !source.at("&"), "&&& is reserved");
      result = intersection ? result.intersect(operand(false)) : result.subtract(operand(false));
    }
    return result;
  }

  private CharacterClass operand(boolean mayBeRange) {
    CharacterClass nested = source.take("\\q{") ? strings() : nestedClass();
    if (nested != null) {
      return nested;
    }
    int first = character();
    if (!mayBeRange || source.at("--") || !source.take("-")) {
      return CharacterClass.of(CharacterClass.literal(first));
    }
    int last = character();
    source.require(first <= last, "a range runs backwards");
    source.require(!source.at("&&") && !source.at("--"), "a range is no operand");
    return CharacterClass.of(CharacterClass.literal(first) + "-" + CharacterClass.literal(last));
  }

  private CharacterClass strings() {
    List<CharacterClass> choices = new ArrayList<>();
    do {
      StringBuilder string = new StringBuilder();
      while (!source.at("|") && !source.at("}")) {
        string.appendCodePoint(character());
      }
      choices.add(CharacterClass.ofString(string.toString()));
    } while (source.next() == '|');
    return CharacterClass.union(choices);
  }

  private int character() {
    if (source.take("\\")) {
      return source.take("b") ? '\b' : source.escapedCharacter(ESCAPABLE);
    }
    source.require(source.take(RESERVED_PAIR) == null, "doubled punctuation is reserved");
    int c = source.next();
    source.require(NEEDS_ESCAPE.indexOf(c) < 0, "a character in a class needs an escape");
    return c;
  }
}
