package dev.pollard.html.internal.forms;

import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.forms.values.StepRange;
import dev.pollard.html.internal.forms.values.ValueScale;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An input's value as a number or a date, and stepping it. */
public final class NumericValue {
  private NumericValue() {}

  public static double asNumber(HTMLInputElement input) {
    ValueScale scale = Inputs.typeOf(input).scale();
    BigDecimal number = scale == null ? null : scale.parse(input.getValue());
    return number == null ? Double.NaN : number.doubleValue();
  }

  public static void setNumber(HTMLInputElement input, double number) {
    if (Double.isInfinite(number)) {
      throw new IllegalArgumentException("valueAsNumber: " + number + " is not finite");
    }
    ValueScale scale = scale(input, "valueAsNumber");
    input.setValue(Double.isNaN(number) ? "" : scale.format(BigDecimal.valueOf(number)));
  }

  public static @Nullable Instant asDate(HTMLInputElement input) {
    return Inputs.typeOf(input).hasValueAsDate()
        ? scale(input, "valueAsDate").toInstant(input.getValue())
        : null;
  }

  public static void setDate(HTMLInputElement input, @Nullable Instant date) {
    if (!Inputs.typeOf(input).hasValueAsDate()) {
      throw Inputs.notForType("valueAsDate", input.getType(), "holds no date");
    }
    ValueScale scale = scale(input, "valueAsDate");
    input.setValue(date == null ? "" : scale.formatMoment(date.toEpochMilli()));
  }

  public static void step(HTMLInputElement input, String operation, long count) {
    scale(input, operation);
    if (rangeOf(input).step() == null) {
      throw Inputs.notForType(operation, input.getType(), "has step=any");
    }
    String stepped = afterSteps(input, count);
    if (stepped != null) {
      input.setValue(stepped);
    }
  }

  /** The value after so many steps, or null if it would stay as it is. */
  public static @Nullable String afterSteps(HTMLInputElement input, long count) {
    StepRange range = rangeOf(input);
    BigDecimal stepped = range.stepFrom(range.scale().parse(input.getValue()), count);
    return stepped == null ? null : range.scale().format(stepped);
  }

  static StepRange rangeOf(HTMLInputElement input) {
    return StepRange.of(Inputs.typeOf(input), input::getAttribute);
  }

  private static ValueScale scale(HTMLInputElement input, String operation) {
    ValueScale scale = Inputs.typeOf(input).scale();
    if (scale == null) {
      throw Inputs.notForType(operation, input.getType(), "holds no number");
    }
    return scale;
  }
}
