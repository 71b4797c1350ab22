package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.html.forms.FormControl;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.html.internal.forms.values.StepRange;
import dev.pollard.html.internal.forms.values.ValueScale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a user is told of a flaw. The standard leaves the words open; these are in English. */
final class ValidationMessages {
  private ValidationMessages() {}

  static String of(Element control, Flaw flaw) {
    return switch (flaw) {
      case VALUE_MISSING -> valueMissing(control);
      case BAD_INPUT -> "Please enter a number.";
      case TYPE_MISMATCH ->
          Inputs.is(control, InputType.URL)
              ? "Please enter a URL."
              : "Please enter an email address.";
      case PATTERN_MISMATCH -> "Please match the requested format.";
      case TOO_LONG ->
          "Please use at most " + ((TextControl) control).getMaxLength() + " characters.";
      case TOO_SHORT ->
          "Please use at least " + ((TextControl) control).getMinLength() + " characters.";
      case RANGE_UNDERFLOW, RANGE_OVERFLOW -> outOfRange((HTMLInputElement) control, flaw);
      case STEP_MISMATCH -> offStep((HTMLInputElement) control);
      case CUSTOM_ERROR -> throw new IllegalArgumentException("a custom error has its own message");
    };
  }

  private static String valueMissing(Element control) {
    if (control instanceof HTMLSelectElement) {
      return "Please select an item in the list.";
    }
    return switch (((FormControl) control).getType()) {
      case "checkbox" -> "Please check this box if you want to proceed.";
      case "radio" -> "Please select one of these options.";
      case "file" -> "Please select a file.";
      default -> "Please fill out this field.";
    };
  }

  private static String outOfRange(HTMLInputElement input, Flaw flaw) {
    StepRange range = NumericValue.rangeOf(input);
    if (range.isReversed()) {
      return "Value must be between " + input.getMin() + " and " + input.getMax() + ".";
    }
    boolean low = flaw == Flaw.RANGE_UNDERFLOW;
    String limit = low ? input.getMin() : input.getMax();
    return range.scale() == ValueScale.NUMBER
        ? "Value must be " + (low ? "greater" : "less") + " than or equal to " + limit + "."
        : "Value must be " + limit + (low ? " or later." : " or earlier.");
  }

  private static String offStep(HTMLInputElement input) {
    StepRange range = NumericValue.rangeOf(input);
    BigDecimal value = Objects.requireNonNull(range.scale().parse(input.getValue()));
    List<String> nearest =
        Stream.of(RoundingMode.FLOOR, RoundingMode.CEILING)
            .map(direction -> range.align(value, direction))
            .filter(number -> !range.underflows(number) && !range.overflows(number))
            .map(range.scale()::format)
            .toList();
    return "Please enter a valid value."
        + switch (nearest.size()) {
          case 0 -> "";
          case 1 -> " The nearest valid value is " + nearest.get(0) + ".";
          default -> " The two nearest valid values are " + String.join(" and ", nearest) + ".";
        };
  }
}
