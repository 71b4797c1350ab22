package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMPoint;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The measurements of {@code <text>} and of the spans inside it. */
public final class SvgText {
  private SvgText() {}

  static boolean holdsText(Element element) {
    return Viewports.isSvg(element)
        && Set.of("text", "tspan", "textPath").contains(element.getLocalName());
  }

  /** The bounds of the element's characters, or null if it has none. */
  static @Nullable Rect bounds(Element element) {
    return TextLayout.cellsOf(element).stream()
        .map(TextLayout.Cell::rect)
        .reduce(Rect::union)
        .orElse(null);
  }

  public static int getNumberOfChars(Element element) {
    return TextLayout.cellsOf(element).size();
  }

  public static double getComputedTextLength(Element element) {
    return lengthOf(TextLayout.cellsOf(element).stream());
  }

  public static double getSubStringLength(Element element, int start, int count) {
    return lengthOf(
        from(element, "getSubStringLength", start).stream().limit(Integer.toUnsignedLong(count)));
  }

  public static DOMRect getExtentOfChar(Element element, int index) {
    return SvgGeometry.toDom(from(element, "getExtentOfChar", index).get(0).rect());
  }

  public static DOMPoint getStartPositionOfChar(Element element, int index) {
    TextLayout.Cell cell = from(element, "getStartPositionOfChar", index).get(0);
    return new DOMPoint((float) cell.rect().x(), (float) cell.baseline(), 0, 1);
  }

  public static DOMPoint getEndPositionOfChar(Element element, int index) {
    TextLayout.Cell cell = from(element, "getEndPositionOfChar", index).get(0);
    return new DOMPoint((float) cell.rect().right(), (float) cell.baseline(), 0, 1);
  }

  private static double lengthOf(Stream<TextLayout.Cell> cells) {
    return (float) cells.mapToDouble(cell -> cell.rect().width()).sum();
  }

  private static List<TextLayout.Cell> from(Element element, String operation, int index) {
    List<TextLayout.Cell> cells = TextLayout.cellsOf(element);
    if (index < 0 || index >= cells.size()) {
      throw new DOMException(
          operation
              + ": index "
              + Integer.toUnsignedString(index)
              + " is past the last of "
              + cells.size()
              + " characters",
          DOMException.INDEX_SIZE_ERROR);
    }
    return cells.subList(index, cells.size());
  }
}
