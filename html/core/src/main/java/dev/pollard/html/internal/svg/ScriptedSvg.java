package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.html.internal.css.transforms.Matrix;
import dev.pollard.html.internal.geometry.DOMMatrix;
import dev.pollard.html.internal.geometry.DOMPoint;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** The members of SVG elements that only script needs. */
public final class ScriptedSvg {
  private static final SparseField<Element, SVGAnimatedString> CLASS_NAME = new SparseField<>();
  private static final SparseField<Element, SVGAnimatedString> HREF = new SparseField<>();
  private static final SparseField<Element, SVGAnimatedString> TARGET = new SparseField<>();
  private static final SparseField<Element, SVGAnimatedTransformList> TRANSFORM =
      new SparseField<>();
  private static final SparseField<Element, SVGAnimatedRect> VIEW_BOX = new SparseField<>();
  private static final SparseField<Element, SVGPointList> POINTS = new SparseField<>();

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

  public static DOMMatrix createSVGMatrix(Element svg) {
    return new DOMMatrix();
  }

  public static DOMPoint createSVGPoint(Element svg) {
    return new DOMPoint(0, 0, 0, 1);
  }

  public static DOMRect createSVGRect(Element svg) {
    return new DOMRect(0, 0, 0, 0);
  }

  public static SVGAngle createSVGAngle(Element svg) {
    return new SVGAngle();
  }

  public static SVGTransform createSVGTransform(Element svg) {
    return new SVGTransform(TransformFunction.of(Matrix.IDENTITY));
  }

  public static SVGTransform createSVGTransformFromMatrix(Element svg, Object matrix) {
    return SVGTransform.ofMatrix(matrix);
  }

  public static SVGPointList getPoints(Element shape) {
    return POINTS.getOrCreate(shape, SVGPointList::new);
  }

  public static SVGAnimatedTransformList getTransform(Element element) {
    return TRANSFORM.getOrCreate(
        element, e -> new SVGAnimatedTransformList(new SVGTransformList(e)));
  }

  public static SVGAnimatedRect getViewBox(Element svg) {
    return VIEW_BOX.getOrCreate(svg, SVGAnimatedRect::new);
  }

  public static @Nullable Element getElementById(Element svg, String id) {
    return id.isEmpty() ? null : Traversal.find(svg, element -> element.getId().equals(id));
  }
}
