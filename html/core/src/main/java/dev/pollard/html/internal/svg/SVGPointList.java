package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMPoint;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code points} of a polygon or a polyline. */
public final class SVGPointList extends AttributeList<DOMPoint> {
  SVGPointList(Element element) {
    super(element, "points");
  }

  @Override
  List<DOMPoint> parse(String text) {
    List<Double> numbers = SvgSyntax.numbers(text);
    return IntStream.range(0, numbers.size() / 2)
        .mapToObj(i -> new DOMPoint(numbers.get(2 * i), numbers.get(2 * i + 1), 0, 1))
        .toList();
  }

  @Override
  String serialize(DOMPoint point) {
    return SvgSyntax.text(List.of(DOMPoint.get(point, "x"), DOMPoint.get(point, "y")));
  }

  @Override
  DOMPoint copy(DOMPoint point) {
    return new DOMPoint(DOMPoint.get(point, "x"), DOMPoint.get(point, "y"), 0, 1);
  }
}
