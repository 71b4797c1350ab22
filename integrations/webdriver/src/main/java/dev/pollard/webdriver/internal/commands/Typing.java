package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.ELEMENT_NOT_INTERACTABLE;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ELEMENT_STATE;
import static dev.pollard.webdriver.internal.session.Session.Kind.ACTS;

import dev.pollard.dom.Element;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.css.Styles;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.elements.HTMLOrSVGElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.user.InputDevices;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.layout.Layout;
import dev.pollard.webdriver.internal.page.Aim;
import dev.pollard.webidl.DOMException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * <a href="https://w3c.github.io/webdriver/#element-send-keys">Element Send Keys</a> and <a
 * href="https://w3c.github.io/webdriver/#element-clear">Element Clear</a>.
 */
final class Typing {
  private static final Set<String> WITHOUT_A_VALUE_TO_CLEAR =
      Set.of("button", "checkbox", "hidden", "image", "radio", "reset", "submit");

  private Typing() {}

  static void addTo(Routes routes) {
    routes.perform("POST element/*/value", ACTS, Typing::sendKeys);
    routes.perform("POST element/*/clear", ACTS, Typing::clear);
  }

  private static void sendKeys(Call call) {
    String text = call.body().string("text");
    Element element = call.element();
    if (element instanceof HTMLInputElement input && input.getType().equals("file")) {
      Uploads.choose(call, input, text);
      return;
    }
    awaitRendered(call);
    if (!call.session().waitImplicitly(() -> ElementState.isEnabled(call.element()))) {
      throw ELEMENT_NOT_INTERACTABLE.because(element + " is disabled");
    }
    focus(element, call.window());
    String keys = text;
    if (element instanceof HTMLInputElement input && PickerText.applies(input)) {
      keys = PickerText.enter(input, text);
    }
    press(keys, InputState.of(call).devices());
  }

  /** Unlike a click, keys reach an element that has no size or lies outside the page. */
  static void awaitRendered(Call call) {
    BooleanSupplier rendered =
        () ->
            Layout.boxOf(call.element()) != null
                && Styles.computed(call.element()).getPropertyValue("visibility").equals("visible");
    if (!call.session().waitImplicitly(rendered)) {
      throw ELEMENT_NOT_INTERACTABLE.because(call.element() + " is not displayed");
    }
  }

  private static void focus(Element element, Window window) {
    Element frame = window.getFrameElement();
    if (element.matches(":is(html, body):not(:read-write)")) {
      if (window.getDocument() instanceof HTMLDocument page
          && page.getActiveElement() != page.getBody()
          && page.getActiveElement() instanceof HTMLOrSVGElement focused) {
        focused.blur();
      }
      if (frame instanceof HTMLElement container) {
        container.focus();
      }
    } else if (!element.matches(":focus")) {
      Aim.at(element, window);
      if (element instanceof HTMLOrSVGElement focusable && !takesText(element)) {
        focusable.focus();
        if (!element.matches(":focus")) {
          throw ELEMENT_NOT_INTERACTABLE.because(element + " cannot take the focus");
        }
      } else {
        focusAtEnd(element);
      }
    }
  }

  private static boolean takesText(Element element) {
    return element.matches(":read-write") && !isPicker(element);
  }

  private static void focusAtEnd(Element element) {
    try {
      User.type(element, "");
    } catch (DOMException | IllegalArgumentException e) {
      throw ELEMENT_NOT_INTERACTABLE.because(String.valueOf(e.getMessage()));
    }
    // A listener for the focus may have selected the text. These two types have no such selection.
    if (element instanceof TextControl field && !field.getType().matches("email|number")) {
      field.setSelectionRange(field.getValue().length(), field.getValue().length());
    }
  }

  private static boolean isPicker(Element element) {
    return element instanceof HTMLInputElement input && PickerText.applies(input);
  }

  /** A modifier stays down until it comes again, or the null key does, or the text ends. */
  private static void press(String keys, InputDevices devices) {
    Set<String> held = new LinkedHashSet<>();
    for (int codePoint : keys.replace("\r", "").codePoints().toArray()) {
      String key = KeyNames.of(codePoint);
      if (codePoint == KeyNames.NULL) {
        held.forEach(devices::keyUp);
        held.clear();
      } else if (!KeyNames.isModifier(key)) {
        strike(key, KeyNames.needsShift(codePoint) && !held.contains("Shift"), devices);
      } else if (held.add(key)) {
        devices.keyDown(key);
      } else {
        held.remove(key);
        devices.keyUp(key);
      }
    }
    held.forEach(devices::keyUp);
  }

  private static void strike(String key, boolean withShift, InputDevices devices) {
    if (withShift) {
      devices.keyDown("Shift");
    }
    devices.keyDown(key);
    devices.keyUp(key);
    if (withShift) {
      devices.keyUp("Shift");
    }
  }

  private static void clear(Call call) {
    if (!(call.element() instanceof HTMLElement element) || !isClearable(element)) {
      throw INVALID_ELEMENT_STATE.because(call.element() + " cannot be edited");
    }
    awaitRendered(call);
    if (element instanceof TextControl field) {
      if (!field.getValue().isEmpty()) {
        element.focus();
        field.setValue("");
        Clicking.fire(element, "change");
        element.blur();
      }
    } else {
      element.focus();
      element.replaceChildren();
      element.blur();
    }
  }

  private static boolean isClearable(HTMLElement element) {
    return element instanceof TextControl field
        ? ElementState.isEnabled(element)
            && !field.getReadOnly()
            && !WITHOUT_A_VALUE_TO_CLEAR.contains(field.getType())
        : element.isContentEditable();
  }
}
