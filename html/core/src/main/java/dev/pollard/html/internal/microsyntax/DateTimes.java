package dev.pollard.html.internal.microsyntax;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The microsyntaxes of <a href="https://html.spec.whatwg.org/#dates-and-times">dates and times</a>.
 * Each parser takes a whole valid string, and returns null for anything else.
 */
public final class DateTimes {
  private static final String YEAR = "(?=\\d{4})0*+(?<year>\\d{1,9})";
  private static final String DAY = YEAR + "-(?<month>\\d\\d)-(?<day>\\d\\d)";
  private static final String CLOCK =
      "(?<hour>\\d\\d):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.(?<fraction>\\d{1,3}))?)?";

  private static final Pattern MONTH = Pattern.compile(YEAR + "-(?<month>\\d\\d)");
  private static final Pattern WEEK = Pattern.compile(YEAR + "-W(?<week>\\d\\d)");
  private static final Pattern DATE = Pattern.compile(DAY);
  private static final Pattern TIME = Pattern.compile(CLOCK);
  private static final Pattern DATE_TIME = Pattern.compile(DAY + "[T ]" + CLOCK);

  private DateTimes() {}

  public static @Nullable YearMonth parseMonth(String text) {
    return parse(MONTH, text, parts -> YearMonth.of(field(parts, "year"), field(parts, "month")));
  }

  public static @Nullable LocalDate parseDate(String text) {
    return parse(DATE, text, DateTimes::date);
  }

  /** The Monday of a week such as {@code 2024-W05}. */
  public static @Nullable LocalDate parseWeek(String text) {
    return parse(WEEK, text, DateTimes::monday);
  }

  public static @Nullable LocalTime parseTime(String text) {
    return parse(TIME, text, DateTimes::time);
  }

  public static @Nullable LocalDateTime parseLocalDateTime(String text) {
    return parse(DATE_TIME, text, parts -> date(parts).atTime(time(parts)));
  }

  public static String formatMonth(LocalDate day) {
    return pad(day.getYear(), 4) + "-" + pad(day.getMonthValue(), 2);
  }

  public static String formatDate(LocalDate day) {
    return formatMonth(day) + "-" + pad(day.getDayOfMonth(), 2);
  }

  public static String formatWeek(LocalDate day) {
    int week = day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    return pad(day.get(IsoFields.WEEK_BASED_YEAR), 4) + "-W" + pad(week, 2);
  }

  /** The normalized form: as short as it can be. */
  public static String formatLocalDateTime(LocalDateTime moment) {
    String time = moment.toLocalTime().toString();
    String shortest = time.contains(".") ? time.replaceFirst("0+$", "") : time;
    return formatDate(moment.toLocalDate()) + "T" + shortest;
  }

  private static <T> @Nullable T parse(Pattern syntax, String text, Function<Matcher, T> build) {
    Matcher parts = syntax.matcher(text);
    try {
      return parts.matches() ? build.apply(parts) : null;
    } catch (DateTimeException outOfRange) {
      return null;
    }
  }

  private static LocalDate date(Matcher parts) {
    return LocalDate.of(field(parts, "year"), field(parts, "month"), field(parts, "day"));
  }

  private static LocalDate monday(Matcher parts) {
    LocalDate inFirstWeek = LocalDate.of(field(parts, "year"), 1, 4);
    int week = field(parts, "week");
    IsoFields.WEEK_OF_WEEK_BASED_YEAR
        .rangeRefinedBy(inFirstWeek)
        .checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    return inFirstWeek.with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
  }

  private static LocalTime time(Matcher parts) {
    String fraction = parts.group("fraction");
    int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
    return LocalTime.of(
        field(parts, "hour"), field(parts, "minute"), field(parts, "second"), nanos);
  }

  private static int field(Matcher parts, String name) {
    String digits = parts.group(name);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static String pad(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
