package dev.pollard.html.internal.forms.values;

import dev.pollard.html.internal.microsyntax.DateTimes;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.webidl.internal.Ascii;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * How the values of an input type map to <a
 * href="https://html.spec.whatwg.org/#concept-input-value-string-number">numbers</a> and back. The
 * numbers are decimal, so that three steps of 0.1 make 0.3.
 */
public enum ValueScale {
  NUMBER(1, 1),
  DATE(1, 86_400_000),
  MONTH(1, 1),
  WEEK(1, 604_800_000),
  TIME(60, 1000),
  LOCAL_DATE_TIME(60, 1000);

  private static final YearMonth EPOCH_MONTH = YearMonth.of(1970, 1);
  private static final long DAY = 86_400_000;
  private static final long FIRST_MOMENT = -62_135_596_800_000L;
  // The last moment of a JavaScript Date, past which browsers take no date.
  private static final long LAST_MOMENT = 8_640_000_000_000_000L;
  private static final LocalDate LAST_DAY = LocalDate.ofEpochDay(LAST_MOMENT / DAY);

  private final int defaultStep;
  private final int stepFactor;

  ValueScale(int defaultStep, int stepFactor) {
    this.defaultStep = defaultStep;
    this.stepFactor = stepFactor;
  }

  /** The number that the text stands for, or null if it is absent or not valid. */
  public @Nullable BigDecimal parse(@Nullable String text) {
    if (text == null || text.isEmpty()) {
      return null;
    }
    return switch (this) {
      case NUMBER -> decimal(text);
      case DATE -> startOf(DateTimes.parseDate(text));
      case WEEK -> startOf(DateTimes.parseWeek(text));
      case LOCAL_DATE_TIME -> millis(DateTimes.parseLocalDateTime(text));
      case MONTH -> months(DateTimes.parseMonth(text));
      case TIME -> {
        LocalTime time = DateTimes.parseTime(text);
        yield time == null ? null : millis(time.atDate(LocalDate.EPOCH));
      }
    };
  }

  /** The value for a number, or the empty string if the type has none for it. */
  public String format(BigDecimal number) {
    if (this == NUMBER) {
      double value = number.doubleValue();
      return Double.isFinite(value) ? Numbers.toString(value) : "";
    }
    BigDecimal whole = number.setScale(0, RoundingMode.FLOOR);
    if (this == TIME) {
      return formatMoment(whole.remainder(BigDecimal.valueOf(DAY)).longValue());
    }
    long limit = this == MONTH ? Integer.MAX_VALUE : LAST_MOMENT;
    if (whole.abs().compareTo(BigDecimal.valueOf(limit)) > 0) {
      return "";
    }
    return this == MONTH ? formatMonths(whole.longValue()) : formatMoment(whole.longValue());
  }

  /** The moment, in UTC, at which the value begins; null if it is not valid. */
  public @Nullable Instant toInstant(String text) {
    BigDecimal number = this == MONTH ? DATE.parse(text + "-01") : parse(text);
    return number == null ? null : Instant.ofEpochMilli(number.longValue());
  }

  /** The value that holds a moment, given in milliseconds from 1970 in UTC. */
  public String formatMoment(long millis) {
    LocalDateTime moment = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
    if (this != TIME && (millis < FIRST_MOMENT || millis > LAST_MOMENT)) {
      return "";
    }
    return switch (this) {
      case NUMBER -> Long.toString(millis);
      case DATE -> DateTimes.formatDate(moment.toLocalDate());
      case MONTH -> DateTimes.formatMonth(moment.toLocalDate());
      case WEEK -> DateTimes.formatWeek(moment.toLocalDate());
      case TIME -> moment.toLocalTime().toString();
      case LOCAL_DATE_TIME -> DateTimes.formatLocalDateTime(moment);
    };
  }

  /** Whether a value stands for just this number: not one past midnight, or past the last date. */
  boolean holds(BigDecimal number) {
    BigDecimal again = parse(format(number));
    return again != null && (this == NUMBER || again.compareTo(number) == 0);
  }

  /** The allowed step for a {@code step} attribute, or null for {@code any}. */
  @Nullable BigDecimal step(@Nullable String attribute) {
    if (attribute != null && Ascii.equalsIgnoreCase(attribute, "any")) {
      return null;
    }
    BigDecimal given = NUMBER.parse(attribute);
    BigDecimal step = given == null || given.signum() <= 0 ? new BigDecimal(defaultStep) : given;
    BigDecimal factor = new BigDecimal(stepFactor);
    // As in browsers, a step is a whole number of the smallest unit that the type can write.
    return switch (this) {
      case NUMBER -> step;
      case DATE, MONTH, WEEK -> wholeAndPositive(step).multiply(factor);
      case TIME, LOCAL_DATE_TIME -> wholeAndPositive(step.multiply(factor));
    };
  }

  /** Where steps count from if no attribute says: weeks start on the Monday before 1970. */
  BigDecimal defaultStepBase() {
    return this == WEEK ? BigDecimal.valueOf(-3 * DAY) : BigDecimal.ZERO;
  }

  private static BigDecimal wholeAndPositive(BigDecimal step) {
    return step.setScale(0, RoundingMode.HALF_UP).max(BigDecimal.ONE);
  }

  private static @Nullable BigDecimal decimal(String text) {
    double value = Numbers.isValidFloat(text) ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? new BigDecimal(Numbers.toString(value)) : null;
  }

  private static @Nullable BigDecimal startOf(@Nullable LocalDate day) {
    return day == null ? null : millis(day.atStartOfDay());
  }

  private static @Nullable BigDecimal millis(@Nullable LocalDateTime moment) {
    return moment == null || moment.isAfter(LAST_DAY.atStartOfDay())
        ? null
        : BigDecimal.valueOf(moment.toInstant(ZoneOffset.UTC).toEpochMilli());
  }

  private static @Nullable BigDecimal months(@Nullable YearMonth month) {
    return month == null || month.atDay(1).isAfter(LAST_DAY)
        ? null
        : BigDecimal.valueOf(EPOCH_MONTH.until(month, ChronoUnit.MONTHS));
  }

  private static String formatMonths(long count) {
    LocalDate day = EPOCH_MONTH.plusMonths(count).atDay(1);
    return day.getYear() < 1 || day.isAfter(LAST_DAY) ? "" : DateTimes.formatMonth(day);
  }
}
