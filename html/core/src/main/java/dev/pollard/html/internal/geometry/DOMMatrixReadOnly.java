package dev.pollard.html.internal.geometry;

import dev.pollard.html.internal.css.transforms.Matrix;
import dev.pollard.html.internal.css.transforms.Transforms;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A <a href="https://drafts.fxtf.org/geometry/#DOMMatrix">matrix</a> that script cannot change. */
public class DOMMatrixReadOnly extends PlatformObject {
  Matrix value;

  public DOMMatrixReadOnly() {
    value = Matrix.IDENTITY;
  }

  /** Takes CSS transform functions, or six or sixteen numbers. */
  public DOMMatrixReadOnly(Object init) {
    value =
        init instanceof List<?> numbers
            ? Matrix.of(numbers.stream().mapToDouble(Double.class::cast).toArray())
            : parse((String) init);
  }

  public static DOMMatrixReadOnly fromMatrix(Object other) {
    DOMMatrixReadOnly copy = new DOMMatrixReadOnly();
    copy.value = valueOf(other);
    return copy;
  }

  public static DOMMatrixReadOnly fromFloat32Array(byte[] array) {
    return new DOMMatrixReadOnly(MatrixInput.numbers(array, Float.BYTES));
  }

  public static DOMMatrixReadOnly fromFloat64Array(byte[] array) {
    return new DOMMatrixReadOnly(MatrixInput.numbers(array, Double.BYTES));
  }

  static Matrix parse(String transforms) {
    Matrix matrix = Transforms.parse(transforms);
    if (matrix == null) {
      throw new DOMException(
          "DOMMatrix: \"" + transforms + "\" is no list of transforms in absolute units",
          DOMException.SYNTAX_ERROR);
    }
    return matrix;
  }

  public static Matrix valueOf(Object matrixOrInit) {
    return matrixOrInit instanceof DOMMatrixInit init
        ? MatrixInput.of(init)
        : ((DOMMatrixReadOnly) matrixOrInit).value;
  }

  /** The entry that is named {@code a} to {@code f}, or {@code m11} to {@code m44}. */
  public static double get(DOMMatrixReadOnly matrix, String name) {
    return matrix.value.get(indexOf(name));
  }

  static int indexOf(String name) {
    return name.length() == 1
        ? Matrix.PLANE.get(name.charAt(0) - 'a')
        : (name.charAt(1) - '1') * 4 + (name.charAt(2) - '1');
  }

  public boolean isFlat() {
    return value.flat;
  }

  public boolean isIdentity() {
    return value.isIdentity();
  }

  public DOMMatrix multiply(Object other) {
    return DOMMatrix.fromMatrix(this).multiplySelf(other);
  }

  public DOMMatrix translate(double x, double y, double z) {
    return DOMMatrix.fromMatrix(this).translateSelf(x, y, z);
  }

  public DOMMatrix scale(double x) {
    return DOMMatrix.fromMatrix(this).scaleSelf(x);
  }

  public DOMMatrix scale(double x, double y, double z, double atX, double atY, double atZ) {
    return DOMMatrix.fromMatrix(this).scaleSelf(x, y, z, atX, atY, atZ);
  }

  public DOMMatrix rotate(double... degrees) {
    return DOMMatrix.fromMatrix(this).rotateSelf(degrees);
  }

  public DOMMatrix rotateAxisAngle(double x, double y, double z, double degrees) {
    return DOMMatrix.fromMatrix(this).rotateAxisAngleSelf(x, y, z, degrees);
  }

  public DOMMatrix skewX(double degrees) {
    return DOMMatrix.fromMatrix(this).skewXSelf(degrees);
  }

  public DOMMatrix skewY(double degrees) {
    return DOMMatrix.fromMatrix(this).skewYSelf(degrees);
  }

  public DOMMatrix scale3d(double scale, double atX, double atY, double atZ) {
    return scale(scale, scale, scale, atX, atY, atZ);
  }

  public DOMMatrix scaleNonUniform(double x, double y) {
    return scale(x, y, 1, 0, 0, 0);
  }

  public DOMMatrix rotateFromVector(double x, double y) {
    return DOMMatrix.fromMatrix(this).rotateFromVectorSelf(x, y);
  }

  public DOMMatrix flipX() {
    return scaleNonUniform(-1, 1);
  }

  public DOMMatrix flipY() {
    return scaleNonUniform(1, -1);
  }

  public ScriptBuffer toFloat32Array(Realm realm) {
    ByteBuffer bytes = ByteBuffer.allocate(16 * Float.BYTES).order(ByteOrder.nativeOrder());
    IntStream.range(0, 16).forEach(i -> bytes.putFloat((float) value.get(i)));
    return realm.wrapBytes(bytes.array()).newView("Float32Array", 0, 16);
  }

  public ScriptBuffer toFloat64Array(Realm realm) {
    ByteBuffer bytes = ByteBuffer.allocate(16 * Double.BYTES).order(ByteOrder.nativeOrder());
    IntStream.range(0, 16).forEach(i -> bytes.putDouble(value.get(i)));
    return realm.wrapBytes(bytes.array()).newView("Float64Array", 0, 16);
  }

  public DOMMatrix inverse() {
    return DOMMatrix.fromMatrix(this).invertSelf();
  }

  public DOMPoint transformPoint(DOMPointInit point) {
    return DOMPoint.fromPoint(point).matrixTransform(this);
  }

  @Override
  public String toString() {
    Stream<Integer> shown = value.flat ? Matrix.PLANE.stream() : IntStream.range(0, 16).boxed();
    return shown
        .map(index -> format(value.get(index)))
        .collect(Collectors.joining(", ", value.flat ? "matrix(" : "matrix3d(", ")"));
  }

  private static String format(double entry) {
    if (!Double.isFinite(entry)) {
      throw new DOMException(
          "toString: the matrix holds " + entry, DOMException.INVALID_STATE_ERROR);
    }
    return Numbers.toString(entry);
  }
}
