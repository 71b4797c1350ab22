package dev.pollard.html.internal.geometry;

import dev.pollard.html.internal.css.transforms.Matrix;
import java.util.Arrays;

/** A <a href="https://drafts.fxtf.org/geometry/#dommatrix">matrix</a> that script can change. */
public final class DOMMatrix extends DOMMatrixReadOnly {
  public DOMMatrix() {}

  public DOMMatrix(Object init) {
    super(init);
  }

  public static DOMMatrix fromMatrix(Object other) {
    return new DOMMatrix().become(valueOf(other));
  }

  public static DOMMatrix fromFloat32Array(byte[] array) {
    return new DOMMatrix(MatrixInput.numbers(array, Float.BYTES));
  }

  public static DOMMatrix fromFloat64Array(byte[] array) {
    return new DOMMatrix(MatrixInput.numbers(array, Double.BYTES));
  }

  public static DOMMatrix of(Matrix value) {
    return new DOMMatrix().become(value);
  }

  public static void set(DOMMatrix matrix, String name, double entry) {
    matrix.become(matrix.value.with(indexOf(name), entry));
  }

  /** Changes the matrix without telling its watcher. */
  public void reset(Matrix changed) {
    value = changed;
  }

  public DOMMatrix multiplySelf(Object other) {
    return then(valueOf(other));
  }

  public DOMMatrix preMultiplySelf(Object other) {
    return become(valueOf(other).times(value));
  }

  public DOMMatrix translateSelf(double x, double y, double z) {
    return then(Matrix.translation(x, y, z));
  }

  public DOMMatrix scaleSelf(double x) {
    return then(Matrix.scaling(x, x, 1));
  }

  public DOMMatrix scaleSelf(double x, double y, double z, double atX, double atY, double atZ) {
    return translateSelf(atX, atY, atZ)
        .then(Matrix.scaling(x, y, z))
        .translateSelf(-atX, -atY, -atZ);
  }

  /** One angle turns around the z axis; more turn around x, y and z. */
  public DOMMatrix rotateSelf(double... degrees) {
    double[] around =
        degrees.length == 1 ? new double[] {0, 0, degrees[0]} : Arrays.copyOf(degrees, 3);
    return rotateAxisAngleSelf(0, 0, 1, around[2])
        .rotateAxisAngleSelf(0, 1, 0, around[1])
        .rotateAxisAngleSelf(1, 0, 0, around[0]);
  }

  public DOMMatrix rotateAxisAngleSelf(double x, double y, double z, double degrees) {
    return then(Matrix.rotation(x, y, z, degrees));
  }

  public DOMMatrix skewXSelf(double degrees) {
    return then(Matrix.skewing(degrees, 0));
  }

  public DOMMatrix skewYSelf(double degrees) {
    return then(Matrix.skewing(0, degrees));
  }

  public DOMMatrix scale3dSelf(double scale, double atX, double atY, double atZ) {
    return scaleSelf(scale, scale, scale, atX, atY, atZ);
  }

  public DOMMatrix rotateFromVectorSelf(double x, double y) {
    return rotateSelf(x == 0 && y == 0 ? 0 : Math.toDegrees(Math.atan2(y, x)));
  }

  public DOMMatrix invertSelf() {
    return become(value.inverse());
  }

  public DOMMatrix setMatrixValue(String transforms) {
    return become(parse(transforms));
  }

  private DOMMatrix then(Matrix step) {
    return become(value.times(step));
  }

  private DOMMatrix become(Matrix changed) {
    value = changed;
    Watchers.changed(this);
    return this;
  }
}
