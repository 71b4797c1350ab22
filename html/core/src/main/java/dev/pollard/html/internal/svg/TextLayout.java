package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.LayoutMeasurements;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.layout.TextMeasurer;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm">Places</a> the characters of
 * one {@code <text>}. Text on a path is set on a straight line.
 */
final class TextLayout {
  private static final List<String> POSITIONS = List.of("x", "y", "dx", "dy");

  /**
   * The place of one UTF-16 code unit, and whether it is inside the element that was asked about.
   */
  record Cell(Rect rect, double baseline, boolean wanted) {}

  /**
   * An element that is being read: the index of its first character, and for each of {@code x},
   * {@code y}, {@code dx} and {@code dy} the lists that it and its ancestors give.
   */
  private record Open(
      Element element, ComputedStyle style, boolean wanted, Map<String, Positions> positions) {}

  /**
   * The values of one attribute for the characters from an index on, and those of an outer element.
   */
  private record Positions(int start, List<Double> values, @Nullable Positions outer) {}

  private final List<Cell> cells = new ArrayList<>();
  private double x;
  private double y;

  /**
   * Where the characters begin that are anchored together, and what share of their width lies
   * before the anchor.
   */
  private int chunkStart;

  private double anchor;
  private boolean afterSpace = true;

  private TextLayout() {}

  /**
   * The cells of the characters inside a {@code <text>} or one of its spans. There are none without
   * layout.
   */
  static List<Cell> cellsOf(Element element) {
    Element text = element;
    while (text != null && !text.getLocalName().equals("text")) {
      text = Viewports.parent(text);
    }
    TextLayout layout = new TextLayout();
    if (text != null) {
      layout.read(text, element);
    }
    return layout.cells.stream().filter(Cell::wanted).toList();
  }

  private void read(Element text, Element asked) {
    Deque<Open> open = new ArrayDeque<>();
    Node node = text;
    while (node != null) {
      while (!open.isEmpty() && open.element().element != node.getParentNode()) {
        open.pop();
      }
      ComputedStyle style =
          node instanceof Element element
                  && (SvgText.holdsText(element) || element.getLocalName().equals("a"))
              ? Viewports.styleOf(element)
              : null;
      if (style != null) {
        open.push(enter((Element) node, style, node == asked, open.peek()));
      } else if (node instanceof Text characters) {
        add(characters.getData(), open.element());
      }
      node =
          style != null ? Traversal.next(node, text) : Traversal.nextSkippingChildren(node, text);
    }
    if (afterSpace && !cells.isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    endChunk();
  }

  private Open enter(Element element, ComputedStyle style, boolean asked, @Nullable Open parent) {
    Map<String, Positions> positions = new HashMap<>(parent == null ? Map.of() : parent.positions);
    for (String attribute : POSITIONS) {
      List<Double> values =
          new Value(Reflect.getString(element, attribute))
              .parts().stream()
                  .filter(part -> !part.is(","))
                  .map(part -> Viewports.length(element, attribute, part))
                  .toList();
      if (!values.isEmpty()) {
        positions.put(
            attribute,
            new Positions(
                cells.size(),
                values,
                stillOpen(positions.get(attribute), cells.size() + values.size())));
      }
    }
    return new Open(element, style, asked || (parent != null && parent.wanted), positions);
  }

  /** The nearest list that reaches the character at the index. */
  private static @Nullable Positions stillOpen(@Nullable Positions nearest, int index) {
    Positions list = nearest;
    while (list != null && index - list.start >= list.values.size()) {
      list = list.outer;
    }
    return list;
  }

  private double position(Open open, String attribute, double otherwise) {
    Positions list = stillOpen(open.positions.get(attribute), cells.size());
    return list == null ? otherwise : list.values.get(cells.size() - list.start);
  }

  private void add(String data, Open open) {
    ComputedStyle style = open.style;
    TextMeasurer font = LayoutMeasurements.measurer(Tree.document(open.element), style);
    if (font == null) {
      return;
    }
    boolean keepsSpaces = !style.value("white-space-collapse").equals("collapse");
    double spacing = new Value(style.value("letter-spacing")).number();
    double above =
        font.ascent()
            - baselineShift(
                style.value("dominant-baseline"), style.value("alignment-baseline"), font);
    String previous = "";
    for (int codePoint : data.codePoints().toArray()) {
      boolean space = Ascii.isWhitespace(codePoint);
      if (space && afterSpace && !keepsSpaces) {
        continue;
      }
      afterSpace = space && !keepsSpaces;
      String character = space ? " " : Character.toString(codePoint);
      // Measured beside its neighbour, for kerning.
      place(
          open,
          font.width(previous + character) - font.width(previous) + spacing,
          above,
          font.ascent() + font.descent());
      if (character.length() > 1) {
        cells.add(new Cell(new Rect(x, y - above, 0, 0), y, open.wanted));
      }
      previous = character;
    }
  }

  private void place(Open open, double advance, double above, double height) {
    if (cells.isEmpty() || !Double.isNaN(position(open, "x", position(open, "y", Double.NaN)))) {
      endChunk();
      String side = open.style.value("text-anchor");
      anchor = side.equals("middle") ? 0.5 : side.equals("end") ? 1 : 0;
    }
    x = position(open, "x", x) + position(open, "dx", 0);
    y = position(open, "y", y) + position(open, "dy", 0);
    cells.add(new Cell(new Rect(x, y - above, advance, height), y, open.wanted));
    x += advance;
  }

  private void endChunk() {
    if (chunkStart < cells.size()) {
      double shift =
          -anchor * (cells.get(cells.size() - 1).rect.right() - cells.get(chunkStart).rect.x());
      cells
          .subList(chunkStart, cells.size())
          .replaceAll(cell -> new Cell(cell.rect.moved(shift, 0), cell.baseline, cell.wanted));
    }
    chunkStart = cells.size();
  }

  /** How far down the text moves, so that the chosen baseline lies at its {@code y}. */
  private static double baselineShift(String dominant, String alignment, TextMeasurer font) {
    return switch (alignment.equals("auto") || alignment.equals("baseline")
        ? dominant
        : alignment) {
      case "text-before-edge" -> font.ascent();
      case "hanging" -> font.ascent() * 0.8;
      case "mathematical" -> font.ascent() / 2;
      case "central" -> (font.ascent() - font.descent()) / 2;
      case "middle" -> font.xHeight() / 2;
      case "text-after-edge", "ideographic" -> -font.descent();
      default -> 0;
    };
  }
}
