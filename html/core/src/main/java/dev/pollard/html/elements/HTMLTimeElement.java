package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.microsyntax.TimeValues;
import dev.pollard.webidl.internal.Ascii;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** {@code <time>}: a date, a time or a duration that programs can read. */
public final class HTMLTimeElement extends HTMLTimeElementReflection {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLTimeElement(Document document, ElementType type) {
    super(document, type);
  }

  /**
   * The date or time that the element gives, in its {@code datetime} attribute or else its text.
   * Null if that is a duration or not valid. The class follows from the form:
   *
   * <ul>
   *   <li>{@code LocalDate} for {@code 2024-05-17}, and for the Monday of {@code 2024-W20}
   *   <li>{@code LocalDateTime} for {@code 2024-05-17T14:30}, {@code OffsetDateTime} with an offset
   *   <li>{@code LocalTime}, {@code Year}, {@code YearMonth}, {@code MonthDay} or {@code
   *       ZoneOffset} for those parts alone
   * </ul>
   */
  public @Nullable TemporalAccessor getTemporal() {
    return TimeValues.parseTemporal(value());
  }

  /** {@link #getTemporal()} if it is of that class, or else null. */
  public <T extends TemporalAccessor> @Nullable T getTemporal(Class<T> type) {
    TemporalAccessor value = getTemporal();
    return type.isInstance(value) ? type.cast(value) : null;
  }

  /** The duration that the element gives, as {@code PT4H18M} or {@code 4h 18m}, or else null. */
  public @Nullable Duration getDuration() {
    return TimeValues.parseDuration(value());
  }

  private String value() {
    String attribute = Tree.attribute(this, "datetime");
    return Ascii.strip(attribute != null ? attribute : Tree.childText(this));
  }
}
