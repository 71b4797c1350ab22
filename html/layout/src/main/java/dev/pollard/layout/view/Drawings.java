package dev.pollard.layout.view;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.svg.SvgGeometry;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.position.Place;
import dev.pollard.layout.replaced.ReplacedElements;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements inside an {@code <svg>}, which have rectangles but no boxes. */
final class Drawings {
  private Drawings() {}

  /** The rectangle of a shape, from the corner of its drawing's box; null if it is not drawn. */
  static @Nullable Rect rectOf(Element shape, Box drawing) {
    Rect rect = SvgGeometry.boxInViewport(shape);
    return rect == null ? null : rect.moved(drawing.contentBox().x(), drawing.contentBox().y());
  }

  static List<Rect> clientRects(Element element) {
    Element drawing = ReplacedElements.drawingOf(element);
    Box box = drawing == null ? null : Geometry.boxOf(drawing);
    if (box == null) {
      return List.of();
    }
    Place place = Place.of(box);
    Rect rect = rectOf(element, box);
    return rect == null ? List.of() : List.of(place.toViewport(rect));
  }
}
