package dev.pollard.webapi.layout;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.layout.view.CaretPlace;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/cssom-view/#the-caretposition-interface">place in the
 * text</a> at a point.
 */
public final class CaretPosition extends PlatformObject {
  private final CaretPlace place;

  private CaretPosition(CaretPlace place) {
    this.place = place;
  }

  public static @Nullable CaretPosition caretPositionFromPoint(
      Document document, double x, double y) {
    CaretPlace place = CaretPlace.at(document, x, y);
    return place == null ? null : new CaretPosition(place);
  }

  public static @Nullable Range caretRangeFromPoint(Document document, int x, int y) {
    CaretPlace place = CaretPlace.at(document, x, y);
    if (place == null) {
      return null;
    }
    Range range = document.createRange();
    range.setStart(place.node(), place.offset());
    range.collapse(true);
    return range;
  }

  public Node getOffsetNode() {
    return place.node();
  }

  public int getOffset() {
    return place.offset();
  }

  public DOMRect getClientRect() {
    return Measures.toScript(place.rect());
  }
}
