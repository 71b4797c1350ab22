package dev.pollard.html.internal.elements;

import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** The {@code hidden} attribute as script sees it: a boolean, or {@code "until-found"}. */
public final class HiddenAttribute {

  private HiddenAttribute() {}

  public static Object getHidden(HTMLElement element) {
    return Revealing.isHiddenUntilFound(element) ? "until-found" : element.getHidden();
  }

  public static void setHidden(HTMLElement element, @Nullable Object value) {
    if (value instanceof String text && Ascii.equalsIgnoreCase(text, "until-found")) {
      Reflect.setString(element, "hidden", "until-found");
    } else if (value instanceof Double number) {
      element.setHidden(number != 0 && !number.isNaN());
    } else {
      element.setHidden(value != null && !value.equals(false) && !value.equals(""));
    }
  }
}
