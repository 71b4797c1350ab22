package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.webidl.internal.Slot;
import org.jspecify.annotations.Nullable;

/** The members of SVG elements that only script needs. */
public final class ScriptedSvg {
  private static final Slot<SVGAnimatedString> CLASS_NAME = new Slot<>();
  private static final Slot<SVGAnimatedString> HREF = new Slot<>();
  private static final Slot<SVGAnimatedString> TARGET = new Slot<>();
  private static final Slot<SVGAnimatedTransformList> TRANSFORM = new Slot<>();
  private static final Slot<SVGAnimatedRect> VIEW_BOX = new Slot<>();
  private static final Slot<SVGAnimatedLength> WIDTH = new Slot<>();
  private static final Slot<SVGAnimatedLength> HEIGHT = new Slot<>();

  private ScriptedSvg() {}

  public static SVGAnimatedString getClassName(Element element) {
    return CLASS_NAME.getOrCreate(element, e -> new SVGAnimatedString(e, "class"));
  }

  public static SVGAnimatedString getHref(Element element) {
    return HREF.getOrCreate(element, e -> new SVGAnimatedString(e, "href"));
  }

  public static SVGAnimatedString getTarget(Element link) {
    return TARGET.getOrCreate(link, e -> new SVGAnimatedString(e, "target"));
  }

  public static SVGMatrix createSVGMatrix(Element svg) {
    return new SVGMatrix(1, 0, 0, 1, 0, 0);
  }

  public static DOMRect createSVGRect(Element svg) {
    return new DOMRect(0, 0, 0, 0);
  }

  public static SVGAnimatedTransformList getTransform(Element element) {
    return TRANSFORM.getOrCreate(
        element, e -> new SVGAnimatedTransformList(new SVGTransformList(e)));
  }

  public static SVGAnimatedRect getViewBox(Element svg) {
    return VIEW_BOX.getOrCreate(svg, SVGAnimatedRect::new);
  }

  public static SVGAnimatedLength getWidth(Element svg) {
    return WIDTH.getOrCreate(svg, e -> new SVGAnimatedLength(new SVGLength(e, "width")));
  }

  public static SVGAnimatedLength getHeight(Element svg) {
    return HEIGHT.getOrCreate(svg, e -> new SVGAnimatedLength(new SVGLength(e, "height")));
  }

  public static @Nullable Element getElementById(Element svg, String id) {
    return id.isEmpty() ? null : Traversal.find(svg, element -> element.getId().equals(id));
  }
}
