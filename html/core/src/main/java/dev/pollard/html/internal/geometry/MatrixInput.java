package dev.pollard.html.internal.geometry;

import dev.pollard.html.internal.css.transforms.Matrix;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads matrices from what script passes for one: a dictionary, or the bytes of a typed array. */
final class MatrixInput {
  private MatrixInput() {}

  /**
   * <a href="https://drafts.fxtf.org/geometry/#matrix-validate-and-fixup">Checks</a> that the
   * members agree.
   */
  static Matrix of(DOMMatrixInit m) {
    Matrix matrix =
        Matrix.of(
            either("a", m.getA(), m.getM11(), 1),
            either("b", m.getB(), m.getM12(), 0),
            m.getM13(),
            m.getM14(),
            either("c", m.getC(), m.getM21(), 0),
            either("d", m.getD(), m.getM22(), 1),
            m.getM23(),
            m.getM24(),
            m.getM31(),
            m.getM32(),
            m.getM33(),
            m.getM34(),
            either("e", m.getE(), m.getM41(), 0),
            either("f", m.getF(), m.getM42(), 0),
            m.getM43(),
            m.getM44());
    boolean flat = Objects.requireNonNullElse(m.getIs2D(), matrix.isInPlane());
    if (flat && !matrix.isInPlane()) {
      throw new IllegalArgumentException("A matrix with is2D has an entry in the third dimension");
    }
    return flat ? Matrix.of(Matrix.PLANE.stream().mapToDouble(matrix::get).toArray()) : matrix;
  }

  private static double either(
      String letter, @Nullable Double byLetter, @Nullable Double byIndex, double otherwise) {
    if (byLetter != null
        && byIndex != null
        && !byLetter.equals(byIndex)
        && byLetter.doubleValue() != byIndex.doubleValue()) {
      throw new IllegalArgumentException(
          "A matrix gives its entry " + letter + " as both " + byLetter + " and " + byIndex);
    }
    return byIndex != null ? byIndex : byLetter != null ? byLetter : otherwise;
  }

  /** The numbers of a typed array whose elements have so many bytes. */
  static List<Double> numbers(byte[] bytes, int size) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    return IntStream.range(0, bytes.length / size)
        .mapToObj(i -> size == Float.BYTES ? buffer.getFloat(i * size) : buffer.getDouble(i * size))
        .toList();
  }
}
