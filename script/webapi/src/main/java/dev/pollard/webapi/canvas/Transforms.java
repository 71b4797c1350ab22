package dev.pollard.webapi.canvas;

import dev.pollard.html.internal.geometry.DOMMatrix;
import dev.pollard.html.internal.geometry.DOMMatrixReadOnly;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between script's matrices and Java2D's. */
final class Transforms {
  private Transforms() {}

  /** The flat part of a matrix or its dictionary, or null if an entry is not finite. */
  static @Nullable AffineTransform of(Object matrixOrInit) {
    DOMMatrixReadOnly matrix = DOMMatrixReadOnly.fromMatrix(matrixOrInit);
    double[] entries =
        Stream.of("a", "b", "c", "d", "e", "f")
            .mapToDouble(name -> DOMMatrixReadOnly.get(matrix, name))
            .toArray();
    return CanvasPath.areFinite(entries) ? new AffineTransform(entries) : null;
  }

  static DOMMatrix toMatrix(AffineTransform transform) {
    double[] entries = new double[6];
    transform.getMatrix(entries);
    return new DOMMatrix(DoubleStream.of(entries).boxed().toList());
  }

  /** The inverse, or null for a transform that flattens the plane. */
  static @Nullable AffineTransform inverse(AffineTransform transform) {
    try {
      return transform.createInverse();
    } catch (NoninvertibleTransformException flat) {
      return null;
    }
  }
}
