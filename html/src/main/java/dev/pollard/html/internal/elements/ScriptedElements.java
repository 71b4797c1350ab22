package dev.pollard.html.internal.elements;

import dev.pollard.dom.DOMTokenList;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.elements.HTMLCanvasElement;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.elements.HTMLImageElement;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Members of elements whose shape for script differs from their shape in Java. */
public final class ScriptedElements {
  private ScriptedElements() {}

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

  public static void showPopover(HTMLElement popover, ShowPopoverOptions options) {
    Popovers.set("showPopover", popover, true, options.getSource());
  }

  public static boolean togglePopover(HTMLElement popover, boolean force) {
    return popover.togglePopover(force);
  }

  public static boolean togglePopover(HTMLElement popover, TogglePopoverOptions options) {
    boolean show = Objects.requireNonNullElse(options.getForce(), !Popovers.isShowing(popover));
    Popovers.set("togglePopover", popover, show, options.getSource());
    return Popovers.isShowing(popover);
  }

  public static HTMLImageElement createImage(Document document) {
    return (HTMLImageElement) ElementType.html("img").create(document);
  }

  public static HTMLImageElement createImage(Document document, int width) {
    HTMLImageElement image = createImage(document);
    image.setWidth(width);
    return image;
  }

  public static HTMLImageElement createImage(Document document, int width, int height) {
    HTMLImageElement image = createImage(document, width);
    image.setHeight(height);
    return image;
  }

  /**
   * There is no bitmap to draw on, which the standard lets a canvas say for any kind of context.
   */
  public static @Nullable Object getContext(HTMLCanvasElement canvas, String contextId) {
    return null;
  }

  public static DOMTokenList getPart(Element element) {
    return Reflect.getTokenList(element, "part", null);
  }
}
