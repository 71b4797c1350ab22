package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLObjectElement;
import dev.pollard.html.forms.FormControl;
import dev.pollard.html.forms.HTMLButtonElement;
import dev.pollard.html.forms.HTMLMeterElement;
import dev.pollard.html.forms.HTMLOutputElement;
import dev.pollard.html.forms.HTMLProgressElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.forms.values.InputType;
import java.util.List;

/** The <a href="https://html.spec.whatwg.org/#categories">categories</a> of form controls. */
public final class Controls {
  private Controls() {}

  public static boolean isListed(Element element) {
    return element instanceof FormControl
        || element instanceof HTMLObjectElement
        || CustomControl.is(element);
  }

  public static boolean isSubmittable(Element element) {
    return element instanceof TextControl
        || element instanceof HTMLButtonElement
        || element instanceof HTMLSelectElement
        || CustomControl.is(element);
  }

  public static boolean isLabelable(Element element) {
    return (isSubmittable(element) && !Inputs.is(element, InputType.HIDDEN))
        || element instanceof HTMLOutputElement
        || element instanceof HTMLMeterElement
        || element instanceof HTMLProgressElement;
  }

  /** The element as an error message names it, such as {@code <input type="radio" name="size">}. */
  public static String describe(Element element) {
    StringBuilder tag = new StringBuilder("<").append(element.getLocalName());
    for (String name : List.of("type", "id", "name")) {
      String value = element.getAttribute(name);
      if (value != null) {
        tag.append(' ').append(name).append("=\"").append(value).append('"');
      }
    }
    return tag.append('>').toString();
  }
}
