package dev.pollard.html.internal.forms.pattern;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The text of a pattern, read from left to right. */
final class Source {
  private static final int DEEPEST_NESTING = 200;
  private static final Pattern HEX_ESCAPE =
      Pattern.compile("x\\p{XDigit}{2}|u\\p{XDigit}{4}|u\\{0*(10|\\p{XDigit})?\\p{XDigit}{1,4}}");
  private static final Pattern LOW_SURROGATE = Pattern.compile("\\\\u[dD][c-fC-F]\\p{XDigit}{2}");
  private static final Pattern CONTROL_ESCAPE = Pattern.compile("c[a-zA-Z]|0(?!\\d)");

  private final String text;
  private int position;
  private int depth;

  Source(String text) {
    this.text = text;
  }

  boolean atEnd() {
    return position == text.length();
  }

  boolean at(String expected) {
    return text.startsWith(expected, position);
  }

  boolean take(String expected) {
    boolean found = at(expected);
    if (found) {
      position += expected.length();
    }
    return found;
  }

  /** Takes what the syntax matches here, or returns null if it does not match. */
  @Nullable String take(Pattern syntax) {
    Matcher matcher = syntax.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher.group();
  }

  int next() {
    require(!atEnd(), "it ends too soon");
    int codePoint = text.codePointAt(position);
    position += Character.charCount(codePoint);
    return codePoint;
  }

  /**
   * Reads what follows a backslash as one character. Only the literals may stand for themselves.
   */
  int escapedCharacter(String literals) {
    String hex = take(HEX_ESCAPE);
    if (hex != null) {
      int value = Integer.parseInt(hex.replaceAll("[xu{}]", ""), 16);
      boolean high = !hex.endsWith("}") && Character.isHighSurrogate((char) value);
      String low = high ? take(LOW_SURROGATE) : null;
      return low == null
          ? value
          : Character.toCodePoint((char) value, (char) Integer.parseInt(low.substring(2), 16));
    }
    String control = take(CONTROL_ESCAPE);
    if (control != null) {
      return control.equals("0") ? 0 : control.charAt(1) % 32;
    }
    int c = next();
    int named = "fnrtv".indexOf(c);
    require(named >= 0 || literals.indexOf(c) >= 0, "it has an unknown escape");
    return named >= 0 ? "\f\n\r\t\013".charAt(named) : c;
  }

  /** Notes the start of a group or class, whose depth is limited to spare the stack. */
  void open() {
    require(++depth <= DEEPEST_NESTING, "it is nested too deeply");
  }

  void close(String bracket) {
    require(take(bracket), "a bracket is not closed");
    depth--;
  }

  void require(boolean condition, String fault) {
    if (!condition) {
      throw fault(fault);
    }
  }

  PatternSyntaxException fault(String fault) {
    return new PatternSyntaxException(fault, text, position);
  }
}
