package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.State;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFieldSetElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLProgressElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.elements.GlobalAttributes;
import dev.pollard.html.internal.forms.values.StepRange;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Answers the <a href="https://html.spec.whatwg.org/#pseudo-classes">pseudo-classes</a> of forms.
 */
public final class FormStates {
  private static final Ancestry.Test SETTLES_EDITING =
      new Ancestry.Test(element -> Tree.hasAttribute(element, "contenteditable"));

  private FormStates() {}

  /** Whether the element is in the state; false for a state that is not about forms. */
  public static boolean isIn(State state, Element element, MatchContext context) {
    return switch (state) {
      case ENABLED ->
          Disabled.canBeDisabled(element) && !Disabled.isDisabled(element, context::nearest);
      case DISABLED -> Disabled.isDisabled(element, context::nearest);
      case CHECKED -> isChecked(element);
      case DEFAULT -> isDefault(element, context);
      case INDETERMINATE -> isIndeterminate(element);
      case PLACEHOLDER_SHOWN -> showsPlaceholder(element);
      case VALID -> hasValidity(element, context) && !isInvalid(element, context);
      case INVALID -> isInvalid(element, context);
      case USER_VALID -> wasTried(element) && !isInvalid(element, context);
      case USER_INVALID -> wasTried(element) && isInvalid(element, context);
      case IN_RANGE -> hasRange(element) && !isOutOfRange(element);
      case OUT_OF_RANGE -> hasRange(element) && isOutOfRange(element);
      case REQUIRED -> canBeRequired(element) && Tree.hasAttribute(element, "required");
      case OPTIONAL -> canBeOptional(element) && !isIn(State.REQUIRED, element, context);
      case READ_WRITE -> isWritable(element, context);
      case READ_ONLY -> element instanceof HTMLElement && !isWritable(element, context);
      default -> false;
    };
  }

  private static boolean isChecked(Element element) {
    return element instanceof HTMLInputElement input
        ? Inputs.typeOf(input).isCheckable() && input.getChecked()
        : element instanceof HTMLOptionElement option && option.getSelected();
  }

  private static boolean isDefault(Element element, MatchContext context) {
    if (element instanceof HTMLInputElement input && Inputs.typeOf(input).isCheckable()) {
      return input.getDefaultChecked();
    }
    if (element instanceof HTMLOptionElement option) {
      return option.getDefaultSelected();
    }
    HTMLFormElement form = SubmitButtons.is(element) ? FormOwner.of(element) : null;
    Map<HTMLFormElement, Optional<HTMLElement>> defaults =
        context.once(State.DEFAULT, HashMap::new);
    return form != null
        && defaults.computeIfAbsent(form, SubmitButtons::defaultOf).orElse(null) == element;
  }

  private static boolean isIndeterminate(Element element) {
    if (element instanceof HTMLInputElement input) {
      return switch (Inputs.typeOf(input)) {
        case CHECKBOX -> input.getIndeterminate();
        case RADIO -> !RadioGroup.hasChoice(input);
        default -> false;
      };
    }
    return element instanceof HTMLProgressElement && !Tree.hasAttribute(element, "value");
  }

  private static boolean showsPlaceholder(Element element) {
    return element instanceof TextControl control
        && Tree.hasAttribute(element, "placeholder")
        && (!(control instanceof HTMLInputElement input) || Inputs.typeOf(input).isTypedInto())
        && ControlValue.shownText(control).isEmpty();
  }

  private static boolean hasValidity(Element element, MatchContext context) {
    return element instanceof HTMLFormElement
        || element instanceof HTMLFieldSetElement
        || Validation.isCandidate(element, context::nearest);
  }

  private static boolean isInvalid(Element element, MatchContext context) {
    if (element instanceof HTMLFormElement form) {
      return (!FormOwner.followsNesting(form) || InvalidSubtrees.of(context).holdsInvalid(form))
          && FormOwner.controlsOf(form)
              .anyMatch(control -> Validation.isInvalid(control, context::nearest));
    }
    return element instanceof HTMLFieldSetElement
        ? InvalidSubtrees.of(context).holdsInvalid(element)
        : Validation.isInvalid(element, context::nearest);
  }

  private static boolean wasTried(Element element) {
    return canBeOptional(element)
        && UserEdits.hasInteracted(element)
        && Validation.isCandidate(element);
  }

  private static boolean hasRange(Element element) {
    if (element instanceof HTMLInputElement input && Inputs.typeOf(input).scale() != null) {
      StepRange range = NumericValue.rangeOf(input);
      return (range.min() != null || range.max() != null) && Validation.isCandidate(input);
    }
    return false;
  }

  private static boolean isOutOfRange(Element element) {
    return Validation.suffers(element, Flaw.RANGE_UNDERFLOW)
        || Validation.suffers(element, Flaw.RANGE_OVERFLOW);
  }

  private static boolean canBeRequired(Element element) {
    return element instanceof HTMLInputElement input
        ? Inputs.typeOf(input).canBeRequired()
        : canBeOptional(element);
  }

  // As in browsers, an input that cannot be required is optional.
  private static boolean canBeOptional(Element element) {
    return element instanceof TextControl || element instanceof HTMLSelectElement;
  }

  private static boolean isWritable(Element element, MatchContext context) {
    if (element instanceof TextControl control) {
      return (!(control instanceof HTMLInputElement input) || Inputs.typeOf(input).isField())
          && Constraints.isMutable(control);
    }
    return element instanceof HTMLElement
        && GlobalAttributes.isEditable(
            Objects.requireNonNull(context.nearest(element, SETTLES_EDITING)));
  }
}
