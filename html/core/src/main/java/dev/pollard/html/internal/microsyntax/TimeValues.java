package dev.pollard.html.internal.microsyntax;

import dev.pollard.webidl.internal.Ascii;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#the-time-element">forms that a time element takes</a>.
 */
public final class TimeValues {
  private static final Pattern YEAR = Pattern.compile("(?=\\d{4})0*+\\d{1,9}");
  private static final Pattern MONTH_DAY = Pattern.compile("(?:--)?(\\d\\d-\\d\\d)");
  private static final Pattern OFFSET = Pattern.compile("(?:Z|[+-]\\d\\d:?\\d\\d)\\z");

  /** Digits past the milliseconds, which parsing accepts though authors may not write them. */
  private static final Pattern EXTRA_DIGITS = Pattern.compile("(?<=\\.\\d{3})\\d++");

  private static final List<Function<String, @Nullable TemporalAccessor>> FORMS =
      List.of(
          DateTimes::parseDate,
          TimeValues::withOffset,
          DateTimes::parseLocalDateTime,
          DateTimes::parseTime,
          DateTimes::parseMonth,
          DateTimes::parseWeek,
          TimeValues::year,
          TimeValues::monthDay);

  private static final Pattern ISO_DURATION =
      Pattern.compile("P(?=.)(?:\\d++D)?(?:T(?=.)(?:\\d++H)?(?:\\d++M)?(?:\\d++(?:\\.\\d++)?S)?)?");
  private static final Pattern COMPONENT =
      Pattern.compile("\\s*+(\\d{1,19}+(?:\\.\\d{1,9}+(?=\\s*+[Ss]))?)\\s*+([WwDdHhMmSs])\\s*+");

  private TimeValues() {}

  /** The point or period in time that the text names, or null. */
  public static @Nullable TemporalAccessor parseTemporal(String text) {
    String toMillis = EXTRA_DIGITS.matcher(text).replaceFirst("");
    try {
      return FORMS.stream()
          .map(form -> form.apply(toMillis))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    } catch (DateTimeException outOfRange) {
      return null;
    }
  }

  private static @Nullable TemporalAccessor withOffset(String text) {
    Matcher offset = OFFSET.matcher(text);
    if (!offset.find()) {
      return null;
    } else if (offset.start() == 0) {
      return ZoneOffset.of(text);
    }
    LocalDateTime local = DateTimes.parseLocalDateTime(text.substring(0, offset.start()));
    return local == null ? null : local.atOffset(ZoneOffset.of(offset.group()));
  }

  private static @Nullable Year year(String text) {
    return YEAR.matcher(text).matches() ? Year.of(Integer.parseInt(text)) : null;
  }

  private static @Nullable MonthDay monthDay(String text) {
    Matcher match = MONTH_DAY.matcher(text);
    return match.matches() ? MonthDay.parse("--" + match.group(1)) : null;
  }

  /** The duration that the text names as {@code PT4H18M} or as {@code 4h 18m}, or null. */
  public static @Nullable Duration parseDuration(String text) {
    String components = ISO_DURATION.matcher(text).matches() ? text.replaceAll("[PT]", "") : text;
    Matcher component = COMPONENT.matcher(components);
    Set<Character> units = new HashSet<>();
    BigDecimal seconds = BigDecimal.ZERO;
    do {
      if (!component.lookingAt()) {
        return null;
      }
      char unit = Ascii.toLower(component.group(2).charAt(0));
      if (!units.add(unit)) {
        return null;
      }
      seconds = seconds.add(new BigDecimal(component.group(1)).multiply(secondsIn(unit)));
    } while (component.region(component.end(), components.length()).regionStart()
        < components.length());
    if (seconds.toBigInteger().bitLength() >= Long.SIZE) {
      return null;
    }
    long nanos = seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue();
    return Duration.ofSeconds(seconds.longValue(), nanos);
  }

  private static BigDecimal secondsIn(char unit) {
    return BigDecimal.valueOf(
        switch (unit) {
          case 'w' -> 604_800;
          case 'd' -> 86_400;
          case 'h' -> 3_600;
          case 'm' -> 60;
          default -> 1;
        });
  }
}
