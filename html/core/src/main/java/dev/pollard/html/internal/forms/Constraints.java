package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.HTMLTextAreaElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.forms.pattern.InputPattern;
import dev.pollard.html.internal.forms.values.EmailAddress;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.html.internal.forms.values.Sanitization;
import dev.pollard.html.internal.forms.values.StepRange;
import dev.pollard.html.internal.forms.values.ValueScale;
import dev.pollard.html.url.URL;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The constraints that the attributes of a built-in control put on its value. */
public final class Constraints {
  private Constraints() {}

  static boolean suffers(Element control, Flaw flaw) {
    if (control instanceof HTMLSelectElement select) {
      return flaw == Flaw.VALUE_MISSING && select.getRequired() && lacksChoice(select);
    }
    if (control instanceof HTMLTextAreaElement textArea) {
      return textSuffers(textArea, flaw);
    }
    return control instanceof HTMLInputElement input && inputSuffers(input, flaw);
  }

  /** Whether the control is neither disabled nor read-only. */
  public static boolean isMutable(TextControl control) {
    return !control.getReadOnly() && !Disabled.isDisabled(control.asElement());
  }

  private static boolean inputSuffers(HTMLInputElement input, Flaw flaw) {
    InputType type = Inputs.typeOf(input);
    return switch (flaw) {
      case VALUE_MISSING -> lacksValue(input, type);
      case TYPE_MISMATCH -> values(input, type).stream().anyMatch(value -> !fits(type, value));
      case PATTERN_MISMATCH -> mismatchesPattern(input, type);
      case TOO_LONG, TOO_SHORT -> type.isText() && textSuffers(input, flaw);
      case RANGE_UNDERFLOW -> numberIs(StepRange::underflows, input, type);
      case RANGE_OVERFLOW -> numberIs(StepRange::overflows, input, type);
      case STEP_MISMATCH -> numberIs(StepRange::isOffStep, input, type);
      case BAD_INPUT ->
          type.scale() != null
              && input.getValue().isEmpty()
              && !ControlValue.shownText(input).isEmpty();
      case CUSTOM_ERROR -> false;
    };
  }

  private static boolean textSuffers(TextControl control, Flaw flaw) {
    if (flaw == Flaw.VALUE_MISSING) {
      return control.getRequired() && control.getValue().isEmpty() && isMutable(control);
    }
    int length =
        ControlValue.wasLastChangedByUser(control.asElement()) ? control.getValue().length() : 0;
    return switch (flaw) {
      case TOO_LONG -> control.getMaxLength() >= 0 && length > control.getMaxLength();
      case TOO_SHORT -> length > 0 && length < control.getMinLength();
      default -> false;
    };
  }

  private static boolean lacksValue(HTMLInputElement input, InputType type) {
    return switch (type) {
      case RADIO -> RadioGroup.needsChoice(input) && !RadioGroup.hasChoice(input);
      case CHECKBOX -> input.getRequired() && !input.getChecked();
      case FILE -> input.getRequired() && Inputs.selectedFiles(input).isEmpty();
      default -> type.isField() && textSuffers(input, Flaw.VALUE_MISSING);
    };
  }

  private static boolean lacksChoice(HTMLSelectElement select) {
    HTMLOptionElement placeholder = placeholderOf(select);
    return Options.of(select).noneMatch(option -> option.getSelected() && option != placeholder);
  }

  private static @Nullable HTMLOptionElement placeholderOf(HTMLSelectElement select) {
    return Options.of(select)
        .findFirst()
        .filter(first -> Options.isDropDown(select) && first.getParentNode() == select)
        .filter(first -> first.getValue().isEmpty())
        .orElse(null);
  }

  /** The texts that must each fit the type and the pattern. */
  private static List<String> values(HTMLInputElement input, InputType type) {
    String value = type.isText() ? input.getValue() : "";
    if (value.isEmpty()) {
      return List.of();
    }
    return type == InputType.EMAIL
        ? Sanitization.addresses(value, input::getAttribute)
        : List.of(value);
  }

  private static boolean fits(InputType type, String value) {
    return switch (type) {
      case EMAIL -> EmailAddress.isValid(value);
      case URL -> URL.canParse(value);
      default -> true;
    };
  }

  private static boolean mismatchesPattern(HTMLInputElement input, InputType type) {
    List<String> values = Tree.hasAttribute(input, "pattern") ? values(input, type) : List.of();
    InputPattern pattern = values.isEmpty() ? null : InputPattern.compile(input.getPattern());
    return pattern != null
        && values.stream().anyMatch(value -> !value.isEmpty() && !pattern.matches(value));
  }

  private static boolean numberIs(
      BiPredicate<StepRange, BigDecimal> test, HTMLInputElement input, InputType type) {
    ValueScale scale = type.scale();
    BigDecimal number = scale == null ? null : scale.parse(input.getValue());
    return number != null && test.test(NumericValue.rangeOf(input), number);
  }
}
