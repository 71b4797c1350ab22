package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.forms.HTMLFieldSetElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLTextAreaElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.editing.Editor;
import dev.pollard.html.internal.focus.FocusableAreas;
import dev.pollard.html.internal.focus.Inertness;
import dev.pollard.html.internal.forms.Controls;
import dev.pollard.html.internal.forms.Disabled;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.webidl.DOMException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks that a person could act on an element, and says why not. */
final class Reach {
  private Reach() {}

  static Element present(String action, @Nullable Element element) {
    if (element == null) {
      throw new IllegalArgumentException(
          action + ": the element is null; did a query find nothing?");
    } else if (!element.isConnected()) {
      throw refusal(action, element, "is not in a document");
    } else if (Inertness.isInert(element)) {
      throw refusal(action, element, "is inert, or behind a modal dialog");
    }
    Page.passUserTime(element);
    return element;
  }

  static Element enabled(String action, @Nullable Element element) {
    Element target = present(action, element);
    Element disabled = disabledControlAround(target);
    if (disabled != null) {
      throw refusal(action, disabled, "is disabled");
    }
    return target;
  }

  /** The element or an ancestor that swallows clicks. A fieldset only disables its controls. */
  static @Nullable Element disabledControlAround(Element target) {
    for (Node node = target; node != null; node = FlatTree.parent(node)) {
      if (node instanceof Element element
          && !(element instanceof HTMLFieldSetElement)
          && Disabled.isDisabled(element)) {
        return element;
      }
    }
    return null;
  }

  static <T> T of(String action, @Nullable Element element, Class<T> type, String kind) {
    Element target = enabled(action, element);
    if (!type.isInstance(target)) {
      throw unfit(action, target, "is not " + kind);
    }
    return type.cast(target);
  }

  static HTMLInputElement input(
      String action, @Nullable Element element, Predicate<InputType> fits, String kind) {
    HTMLInputElement input = of(action, element, HTMLInputElement.class, kind);
    if (!fits.test(Inputs.typeOf(input))) {
      throw unfit(action, input, "is not " + kind);
    }
    return input;
  }

  /** A textarea, or an input with a value of its own, that can be edited now. */
  static TextControl field(String action, @Nullable Element element) {
    TextControl control =
        element instanceof HTMLTextAreaElement
            ? of(action, element, TextControl.class, "a field")
            : input(action, element, type -> type.mode() == InputType.Mode.VALUE, "a field");
    if (control.getReadOnly()) {
      throw refusal(action, control.asElement(), "is read-only");
    } else if (!FocusableAreas.isFocusable(control.asElement())) {
      throw refusal(action, control.asElement(), "is not displayed");
    }
    return control;
  }

  /** Whether the element is edited as content, and not through a value as a field is. */
  static boolean isEditableContent(@Nullable Element element) {
    return element != null && !(element instanceof TextControl) && Editor.of(element) != null;
  }

  static TextControl textField(String action, @Nullable Element element) {
    TextControl control = field(action, element);
    if (Editor.of(control.asElement()) == null) {
      throw unfit(action, control.asElement(), "takes no typing; use fill");
    }
    return control;
  }

  static DOMException refusal(String action, Element element, String reason) {
    return new DOMException(message(action, element, reason), DOMException.INVALID_STATE_ERROR);
  }

  static IllegalArgumentException unfit(String action, Element element, String reason) {
    return new IllegalArgumentException(message(action, element, reason));
  }

  static String message(String action, Element element, String reason) {
    return action + ": " + Controls.describe(element) + " " + reason;
  }
}
