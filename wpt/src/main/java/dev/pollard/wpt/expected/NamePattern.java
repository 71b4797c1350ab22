package dev.pollard.wpt.expected;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A subtest's name as the list writes it: with a final {@code *} for any ending, and with backslash
 * escapes for what a line cannot show.
 *
 * @param text the name, or its start
 * @param open whether any ending matches
 */
record NamePattern(String text, boolean open) {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[\\\\*])");
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("\\\\|\\*\\z|\\A | \\z|[\\p{C}\\p{Z}&&[^ ]&&[\\x{0}-\\x{ffff}]]");

  /** An empty name needs something on its line. */
  private static final String EMPTY = "\"\"";

  static NamePattern parse(String line) {
    if (line.equals(EMPTY)) {
      return new NamePattern("", false);
    }
    boolean open = ESCAPE.matcher(line).replaceAll("_").endsWith("*");
    String escaped = open ? line.substring(0, line.length() - 1) : line;
    return new NamePattern(
        ESCAPE
            .matcher(escaped)
            .replaceAll(match -> Matcher.quoteReplacement(unescape(match.group(1)))),
        open);
  }

  private static String unescape(String escape) {
    return escape.length() == 1
        ? escape
        : String.valueOf((char) Integer.parseInt(escape.substring(1), 16));
  }

  private static String escape(char c) {
    return c == '\\' || c == '*' ? "\\" + c : "\\u%04x".formatted((int) c);
  }

  boolean matches(String name) {
    return open ? name.startsWith(text) : name.equals(text);
  }

  @Override
  public String toString() {
    if (text.isEmpty()) {
      return open ? "*" : EMPTY;
    }
    String line =
        NEEDS_ESCAPE
            .matcher(text + (open ? "_" : ""))
            .replaceAll(match -> Matcher.quoteReplacement(escape(match.group().charAt(0))));
    if (open) {
      return line.substring(0, line.length() - 1) + "*";
    }
    return line.equals(EMPTY) ? "\\u0022\"" : line;
  }
}
