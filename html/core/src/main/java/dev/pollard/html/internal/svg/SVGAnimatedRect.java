package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.html.internal.geometry.Watchers;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/** The {@code viewBox} of an element. Changing its rectangle rewrites the attribute. */
public final class SVGAnimatedRect extends PlatformObject {
  private static final List<Double> NONE = List.of(0.0, 0.0, 0.0, 0.0);

  private final Element element;
  private final DOMRect rect = new DOMRect(0, 0, 0, 0);

  SVGAnimatedRect(Element element) {
    this.element = element;
  }

  public DOMRect getBaseVal() {
    List<Double> numbers = SvgSyntax.numbers(Reflect.getString(element, "viewBox"));
    List<Double> box = numbers.size() == 4 ? numbers : NONE;
    Watchers.set(rect, null);
    rect.setX(box.get(0));
    rect.setY(box.get(1));
    rect.setWidth(box.get(2));
    rect.setHeight(box.get(3));
    Watchers.set(rect, this::write);
    return rect;
  }

  private void write() {
    Reflect.setString(
        element,
        "viewBox",
        SvgSyntax.text(List.of(rect.getX(), rect.getY(), rect.getWidth(), rect.getHeight())));
  }
}
