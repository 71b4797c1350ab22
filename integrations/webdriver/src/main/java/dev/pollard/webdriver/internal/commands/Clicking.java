package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.ELEMENT_CLICK_INTERCEPTED;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.ELEMENT_NOT_INTERACTABLE;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;
import static dev.pollard.webdriver.internal.session.Session.Kind.ACTS;

import dev.pollard.dom.Element;
import dev.pollard.events.Event;
import dev.pollard.events.EventInit;
import dev.pollard.events.MouseEvent;
import dev.pollard.events.MouseEventInit;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.user.InputDevices;
import dev.pollard.html.user.User;
import dev.pollard.webdriver.internal.page.Aim;
import dev.pollard.webdriver.internal.page.Visibility;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** <a href="https://w3c.github.io/webdriver/#element-click">Element Click</a>. */
final class Clicking {
  private Clicking() {}

  static void addTo(Routes routes) {
    routes.perform("POST element/*/click", ACTS, Clicking::click);
  }

  private static void click(Call call) {
    Element element = call.element();
    if (element.matches("input[type=file i]")) {
      throw INVALID_ARGUMENT.because("a file input takes the paths of files as keys, not a click");
    }
    awaitReachable(call);
    Element select = element.closest("select");
    if (element instanceof HTMLOptionElement option && select instanceof HTMLSelectElement list) {
      aimAt(call, list);
      choose(option, list);
      return;
    }
    if (element.matches("area")) {
      User.click(element); // It has no box to aim at.
      return;
    }
    // Like chromedriver, it gives a cover a moment to go away.
    call.session()
        .pace()
        .waitUntil(() -> aimAt(call, element).obstacleTo(element, call.window()) == null, 1000);
    Aim aim = aimAt(call, element);
    Element obstacle = aim.obstacleTo(element, call.window());
    if (obstacle != null) {
      throw ELEMENT_CLICK_INTERCEPTED.because(
          startTag(element)
              + " is not clickable at point "
              + aim
              + ". Other element would receive the click: "
              + startTag(obstacle));
    }
    InputDevices devices = InputState.of(call).devices();
    devices.moveMouse(call.window(), aim.x(), aim.y());
    devices.mouseDown(0, 1);
    devices.mouseUp(0);
  }

  private static String startTag(Element element) {
    return element.getAttributeNames().stream()
        .map(name -> " " + name + "=\"" + element.getAttribute(name) + '"')
        .collect(Collectors.joining("", "<" + element.getLocalName(), ">"));
  }

  /** Waits, as long as the implicit wait lasts, for the call's element to be displayed. */
  private static void awaitReachable(Call call) {
    if (!call.session().waitImplicitly(() -> new Visibility().isReachable(call.element()))) {
      throw ELEMENT_NOT_INTERACTABLE.because(call.element() + " is not displayed");
    }
  }

  private static Aim aimAt(Call call, Element element) {
    call.element(); // It throws if the element has gone stale meanwhile.
    Aim aim = Aim.at(element, call.window());
    if (aim == null) {
      throw ELEMENT_NOT_INTERACTABLE.because(element + " has no size");
    } else if (!aim.isWithin(call.window())) {
      throw ELEMENT_NOT_INTERACTABLE.because(element + " cannot be scrolled into view");
    }
    return aim;
  }

  /** A list of options is no part of the page, so the standard has its events made up. */
  private static void choose(HTMLOptionElement option, HTMLSelectElement select) {
    if (select.matches(":disabled")) {
      return;
    }
    Stream.of("mouseover", "mousemove", "mousedown").forEach(type -> fireMouseEvent(select, type));
    select.focus();
    if (ElementState.isEnabled(option) && (select.getMultiple() || !option.getSelected())) {
      option.setSelected(!option.getSelected());
      fire(select, "input");
      fire(select, "change");
    }
    Element clicked = select.getMultiple() ? option : select;
    Stream.of("mouseup", "click").forEach(type -> fireMouseEvent(clicked, type));
  }

  static void fire(Element target, String type) {
    target.dispatchEvent(new Event(type, EventInit.builder().bubbles(true).build()));
  }

  private static void fireMouseEvent(Element target, String type) {
    target.dispatchEvent(
        new MouseEvent(
            type, MouseEventInit.builder().bubbles(true).cancelable(true).composed(true).build()));
  }
}
