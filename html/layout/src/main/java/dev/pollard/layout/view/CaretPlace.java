package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Fragment;
import dev.pollard.layout.inline.TextWidth;
import dev.pollard.layout.position.Place;
import dev.pollard.layout.style.Pixels;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a click would put the text cursor.
 *
 * @param rect the cursor, in the coordinates of the viewport
 */
public record CaretPlace(Node node, int offset, Rect rect) {
  /** A line that is nearer up or down beats one that is nearer sideways. */
  private static final double VERTICAL_WEIGHT = 1e6;

  /** The nearest place in the text of the element at a point, or null outside the viewport. */
  public static @Nullable CaretPlace at(Document document, double x, double y) {
    List<Element> hits = HitTest.seenFrom(document, x, y);
    if (hits.isEmpty()) {
      return null;
    }
    Element hit = hits.get(0);
    CaretPlace best = new CaretPlace(hit, 0, new Rect(x, y, 0, 0));
    double least = Pixels.UNLIMITED;
    for (Node node = hit; node != null; node = Traversal.next(node, hit)) {
      Box box = node instanceof Text ? Geometry.boxOf(node) : null;
      if (box == null) {
        continue;
      }
      Place place = Place.of(box);
      for (Fragment fragment : box.fragments) {
        Rect rect = place.toViewport(fragment.rect());
        double distance =
            VERTICAL_WEIGHT * Math.abs(y - Pixels.clamp(y, rect.y(), rect.bottom() - Pixels.STEP))
                + Math.abs(x - Pixels.clamp(x, rect.x(), rect.right()));
        if (distance < least) {
          least = distance;
          best = inFragment(box, fragment, rect, x);
        }
      }
    }
    return best;
  }

  private static CaretPlace inFragment(Box box, Fragment fragment, Rect rect, double x) {
    double whole = TextWidth.between(box, fragment.from(), fragment.to());
    double scale = whole > 0 ? rect.width() / whole : 0;
    double left = rect.x();
    int offset = fragment.from();
    while (offset < fragment.to()) {
      int next = box.text.offsetByCodePoints(offset, 1);
      double advance = TextWidth.between(box, offset, next) * scale;
      if (x < left + advance / 2) {
        break;
      }
      left += advance;
      offset = next;
    }
    Text text = (Text) Objects.requireNonNull(box.node);
    return new CaretPlace(
        text, Math.min(offset, text.getLength()), new Rect(left, rect.y(), 0, rect.height()));
  }
}
