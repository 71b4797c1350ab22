package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.transforms.Matrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions of an element's {@code transform} attribute. */
public final class SVGTransformList extends AttributeList<SVGTransform> {
  SVGTransformList(Element element) {
    super(element, "transform");
  }

  public SVGTransform createSVGTransformFromMatrix(Object matrix) {
    return SVGTransform.ofMatrix(matrix);
  }

  /** Replaces the functions with one matrix that does the same. Null if there are none. */
  public @Nullable SVGTransform consolidate() {
    if (getLength() == 1 && getItem(0).function().name().equals("matrix")) {
      // Shortcut: libraries call this just to read a matrix, and nothing would change.
      return getItem(0);
    }
    return items().stream()
        .map(item -> item.function().matrix())
        .reduce(Matrix::times)
        .map(product -> initialize(new SVGTransform(TransformFunction.of(product))))
        .orElse(null);
  }

  @Override
  List<SVGTransform> parse(String text) {
    return SvgSyntax.functions(text).stream().map(SVGTransform::new).toList();
  }

  @Override
  String serialize(SVGTransform item) {
    return item.function().text();
  }

  @Override
  SVGTransform copy(SVGTransform item) {
    return new SVGTransform(item.function());
  }
}
