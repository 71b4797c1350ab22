package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.events.internal.Activation;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.FormControl;
import dev.pollard.html.forms.HTMLButtonElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.elements.ButtonCommands;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A click on a <a href="https://html.spec.whatwg.org/#the-button-element:activation-behaviour">
 * button</a>, or on an input that is one.
 */
public final class ButtonActivation {
  private static final Set<String> TYPES = Set.of("submit", "reset", "button");

  private ButtonActivation() {}

  /** The keyword in a button's {@code type} attribute, or null if there is none. */
  public static @Nullable String declaredType(HTMLButtonElement button) {
    String type = Ascii.toLower(Objects.requireNonNullElse(Tree.attribute(button, "type"), ""));
    return TYPES.contains(type) ? type : null;
  }

  static void activate(FormControl control, Event click) {
    HTMLElement element = control.asElement();
    if (Disabled.isDisabled(element)) {
      return;
    }
    HTMLFormElement form = control.getForm();
    if (form != null && SubmitButtons.is(element)) {
      Submission.submit(form, element);
    } else if (form != null && control.getType().equals("reset")) {
      form.reset();
    } else if (givesCommands(control, form)) {
      ButtonCommands.activate(element, click);
    } else if (click.getBubbles() && !control.getType().equals("file")) {
      followLinkAround(element, click);
    }
  }

  private static boolean givesCommands(FormControl control, @Nullable HTMLFormElement form) {
    HTMLElement element = control.asElement();
    boolean mayCommand =
        control instanceof HTMLButtonElement button
            ? form == null || declaredType(button) != null
            : control instanceof HTMLInputElement input && Inputs.typeOf(input).isButton();
    return mayCommand
        && (Tree.hasAttribute(element, "commandfor")
            || Tree.hasAttribute(element, "popovertarget"));
  }

  /** The standard forbids a button in a link, but pages have them, and browsers follow the link. */
  private static void followLinkAround(Element control, Event click) {
    Element link = control.closest(":any-link");
    ElementSteps<Element> steps = link == null ? null : Tree.type(link).clickSteps;
    Activation activation = link == null || steps == null ? null : steps.activation(link);
    if (activation != null) {
      activation.activate(click);
    }
  }
}
