package dev.pollard.html.internal.cookie;

import dev.pollard.webidl.internal.Ascii;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads <a href="https://www.rfc-editor.org/rfc/rfc6265#section-5.1.1">dates</a> as servers write
 * them.
 */
public final class CookieDate {
  private static final Pattern TOKEN = Pattern.compile("[^\\t -/;-@\\[-`{-~]+");
  private static final Pattern TIME = Pattern.compile("(\\d\\d?):(\\d\\d?):(\\d\\d?)(?!\\d)");
  private static final Pattern DAY = Pattern.compile("\\d\\d?(?!\\d)");
  private static final Pattern YEAR = Pattern.compile("\\d{2,4}(?!\\d)");
  private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  private static final Pattern MONTH = Pattern.compile(MONTHS);

  private final List<String> tokens = new ArrayList<>();

  private CookieDate(String text) {
    TOKEN.matcher(Ascii.toLower(text)).results().forEach(token -> tokens.add(token.group()));
  }

  /** Milliseconds since 1970, or null if the text is no date. */
  public static @Nullable Long parse(String text) {
    CookieDate date = new CookieDate(text);
    try {
      Matcher time = date.take(TIME);
      int day = Integer.parseInt(date.take(DAY).group());
      int month = MONTHS.indexOf(date.take(MONTH).group()) / 4 + 1;
      int year = Integer.parseInt(date.take(YEAR).group());
      year += year < 70 ? 2000 : year < 100 ? 1900 : 0;
      LocalDateTime parsed =
          LocalDateTime.of(year, month, day, number(time, 1), number(time, 2), number(time, 3));
      return year < 1601 ? null : parsed.toInstant(ZoneOffset.UTC).toEpochMilli();
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Removes the first token that starts with the pattern. */
  private Matcher take(Pattern field) {
    for (int i = 0; i < tokens.size(); i++) {
      Matcher matcher = field.matcher(tokens.get(i));
      if (matcher.lookingAt()) {
        tokens.remove(i);
        return matcher;
      }
    }
    throw new DateTimeException("a field is missing");
  }

  private static int number(Matcher time, int group) {
    return Integer.parseInt(time.group(group));
  }
}
