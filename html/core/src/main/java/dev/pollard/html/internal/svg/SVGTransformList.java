package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.transforms.Matrix;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions of an element's {@code transform} attribute, which animation libraries read. */
public final class SVGTransformList extends PlatformObject {
  private final Element element;

  SVGTransformList(Element element) {
    this.element = element;
  }

  public int getLength() {
    return matrices().size();
  }

  public SVGTransform getItem(int index) {
    List<Matrix> matrices = matrices();
    if (index < 0 || index >= matrices.size()) {
      throw new DOMException(
          "getItem: index "
              + Integer.toUnsignedString(index)
              + " is past the last of "
              + matrices.size()
              + " transforms",
          DOMException.INDEX_SIZE_ERROR);
    }
    return new SVGTransform(matrices.get(index));
  }

  /** Replaces the functions with one matrix that does the same. Null if there are none. */
  public @Nullable SVGTransform consolidate() {
    Matrix product = matrices().stream().reduce(Matrix::times).orElse(null);
    if (product == null) {
      return null;
    }
    Reflect.setString(element, "transform", SvgSyntax.text(product));
    return new SVGTransform(product);
  }

  private List<Matrix> matrices() {
    return SvgSyntax.transforms(Reflect.getString(element, "transform"));
  }
}
