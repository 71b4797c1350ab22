package dev.pollard.layout.style;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A value of one of the <a href="https://drafts.csswg.org/css-align/">alignment properties</a>.
 *
 * @param safe whether what does not fit is aligned to the start instead
 */
public record Alignment(Keyword keyword, boolean safe) {
  /** Where to align. */
  public enum Keyword {
    AUTO,
    NORMAL,
    STRETCH,
    START,
    END,
    SELF_START,
    SELF_END,
    FLEX_START,
    FLEX_END,
    CENTER,
    LEFT,
    RIGHT,
    BASELINE,
    LAST_BASELINE,
    SPACE_BETWEEN,
    SPACE_AROUND,
    SPACE_EVENLY
  }

  /** How free room is shared out: before the first subject, and between each two. */
  public record Spacing(double before, double between) {}

  private static final Map<String, Alignment> PARSED = new ConcurrentHashMap<>();

  static Alignment of(String text) {
    return PARSED.computeIfAbsent(text, Alignment::parse);
  }

  private static Alignment parse(String text) {
    String word = text.replaceAll("(safe|unsafe|first|legacy|anchor)[ -]?", "").strip();
    String name = word.toUpperCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    Keyword keyword =
        Arrays.stream(Keyword.values())
            .filter(known -> known.name().equals(name))
            .findFirst()
            .orElse(Keyword.NORMAL);
    return new Alignment(keyword, text.startsWith("safe"));
  }

  /** This value, or the container's default if it is {@code auto}. */
  public Alignment or(Alignment fallback) {
    return keyword == Keyword.AUTO ? fallback : this;
  }

  public boolean is(Keyword other) {
    return keyword == other;
  }

  public boolean stretches() {
    return keyword == Keyword.NORMAL || keyword == Keyword.STRETCH || keyword == Keyword.AUTO;
  }

  public boolean isBaseline() {
    return keyword == Keyword.BASELINE || keyword == Keyword.LAST_BASELINE;
  }

  /**
   * The share of the free room that goes to the left of the subject, or above it.
   *
   * @param start that share for {@code start}: 1 across right-to-left text, and otherwise 0
   * @param flexStart that share for {@code flex-start}
   * @param selfStart that share for {@code self-start}
   */
  public double share(Axis axis, double start, double flexStart, double selfStart) {
    return switch (keyword) {
      case START, BASELINE -> start;
      case END, LAST_BASELINE -> 1 - start;
      case SELF_START -> selfStart;
      case SELF_END -> 1 - selfStart;
      case FLEX_END -> 1 - flexStart;
      case CENTER, SPACE_AROUND, SPACE_EVENLY -> 0.5;
      case LEFT -> 0;
      case RIGHT -> axis.pick(1, 0);
      case AUTO, NORMAL, STRETCH, FLEX_START, SPACE_BETWEEN -> flexStart;
    };
  }

  /** The distance of one subject from the left or top. See {@link #share} for the arguments. */
  public double offset(double free, Axis axis, double start, double flexStart, double selfStart) {
    return free * (safe && free < 0 ? start : share(axis, start, flexStart, selfStart));
  }

  /** Spreads a number of subjects, from the left or top. */
  public Spacing distribute(double free, int count, Axis axis, double start, double flexStart) {
    if (keyword == Keyword.SPACE_BETWEEN && free > 0 && count > 1) {
      return new Spacing(0, free / (count - 1));
    } else if (keyword != Keyword.SPACE_AROUND && keyword != Keyword.SPACE_EVENLY) {
      return new Spacing(offset(free, axis, start, flexStart, start), 0);
    } else if (free < 0 || count == 0) {
      return new Spacing(free * start, 0);
    }
    return keyword == Keyword.SPACE_AROUND
        ? new Spacing(free / count / 2, free / count)
        : new Spacing(free / (count + 1), free / (count + 1));
  }
}
