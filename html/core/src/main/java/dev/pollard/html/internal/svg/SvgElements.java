package dev.pollard.html.internal.svg;

import dev.pollard.dom.internal.ElementDefinition;
import dev.pollard.html.elements.SVGElement;

/** Which interface each SVG element has, where it has no behaviour of its own. */
public final class SvgElements {
  private SvgElements() {}

  public static ElementDefinition<?> define(String name) {
    return switch (name) {
      case "circle" -> ElementDefinition.of(SVGCircleElement::new);
      case "defs" -> ElementDefinition.of(SVGDefsElement::new);
      case "ellipse" -> ElementDefinition.of(SVGEllipseElement::new);
      case "foreignObject" -> ElementDefinition.of(SVGForeignObjectElement::new);
      case "g" -> ElementDefinition.of(SVGGElement::new);
      case "image" -> ElementDefinition.of(SVGImageElement::new);
      case "line" -> ElementDefinition.of(SVGLineElement::new);
      case "path" -> ElementDefinition.of(SVGPathElement::new);
      case "polygon" -> ElementDefinition.of(SVGPolygonElement::new);
      case "polyline" -> ElementDefinition.of(SVGPolylineElement::new);
      case "rect" -> ElementDefinition.of(SVGRectElement::new);
      case "switch" -> ElementDefinition.of(SVGSwitchElement::new);
      case "symbol" -> ElementDefinition.of(SVGSymbolElement::new);
      case "text" -> ElementDefinition.of(SVGTextElement::new);
      case "textPath" -> ElementDefinition.of(SVGTextPathElement::new);
      case "title" -> ElementDefinition.of(SVGTitleElement::new);
      case "tspan" -> ElementDefinition.of(SVGTSpanElement::new);
      case "use" -> ElementDefinition.of(SVGUseElement::new);
      case "clipPath" -> ElementDefinition.of(SVGClipPathElement::new);
      case "desc" -> ElementDefinition.of(SVGDescElement::new);
      case "filter" -> ElementDefinition.of(SVGFilterElement::new);
      case "linearGradient" -> ElementDefinition.of(SVGLinearGradientElement::new);
      case "marker" -> ElementDefinition.of(SVGMarkerElement::new);
      case "mask" -> ElementDefinition.of(SVGMaskElement::new);
      case "metadata" -> ElementDefinition.of(SVGMetadataElement::new);
      case "pattern" -> ElementDefinition.of(SVGPatternElement::new);
      case "radialGradient" -> ElementDefinition.of(SVGRadialGradientElement::new);
      case "stop" -> ElementDefinition.of(SVGStopElement::new);
      default -> ElementDefinition.of(SVGElement::new);
    };
  }
}
