package dev.pollard.html.internal.css.transforms;

import dev.pollard.dom.internal.css.CssText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable 4 by 4 transform, which remembers whether only steps in the plane have made it. */
public final class Matrix {
  public static final Matrix IDENTITY = plane(1, 0, 0, 1, 0, 0);

  /** Where {@code a} to {@code f} are among the entries. */
  public static final List<Integer> PLANE = List.of(0, 1, 4, 5, 12, 13);

  /** In column-major order: m11, m12 and so on. */
  private final double[] entries;

  public final boolean flat;

  private Matrix(double[] entries, boolean flat) {
    this.entries = entries;
    this.flat = flat;
  }

  public static Matrix plane(double a, double b, double c, double d, double e, double f) {
    return new Matrix(new double[] {a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1}, true);
  }

  /** From six or sixteen numbers. */
  public static Matrix of(double... n) {
    return switch (n.length) {
      case 6 -> plane(n[0], n[1], n[2], n[3], n[4], n[5]);
      case 16 -> new Matrix(n.clone(), false);
      default ->
          throw new IllegalArgumentException("A matrix has 6 or 16 numbers, not " + n.length);
    };
  }

  public static Matrix translation(double x, double y, double z) {
    return plane(1, 0, 0, 1, x, y).with(14, z);
  }

  public static Matrix scaling(double x, double y, double z) {
    return plane(x, 0, 0, y, 0, 0).with(10, z);
  }

  public static Matrix skewing(double xDegrees, double yDegrees) {
    return plane(
        1, Math.tan(Math.toRadians(yDegrees)), Math.tan(Math.toRadians(xDegrees)), 1, 0, 0);
  }

  /** A turn around the axis through the origin and a point. */
  public static Matrix rotation(double x, double y, double z, double degrees) {
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length == 0 || degrees == 0) {
      return IDENTITY;
    }
    double[] axis = {x / length, y / length, z / length};
    double sin = sine(degrees);
    double cos = sine(degrees + 90);
    double[] result = IDENTITY.entries.clone();
    for (int i = 0; i < 3; i++) {
      int next = (i + 1) % 3;
      double shared = axis[i] * axis[next] * (1 - cos);
      double turn = axis[(i + 2) % 3] * sin;
      result[i * 5] = axis[i] * axis[i] * (1 - cos) + cos;
      result[i * 4 + next] = shared + turn;
      result[next * 4 + i] = shared - turn;
    }
    return new Matrix(result, x == 0 && y == 0);
  }

  /** Exact at right angles, as in browsers. */
  private static double sine(double degrees) {
    double sine = Math.sin(Math.toRadians(degrees));
    return degrees % 90 == 0 ? Math.rint(sine) + 0.0 : sine;
  }

  public double get(int index) {
    return entries[index];
  }

  public Matrix with(int index, double value) {
    double[] changed = entries.clone();
    changed[index] = value;
    return new Matrix(changed, flat && (PLANE.contains(index) || value == IDENTITY.get(index)));
  }

  public Matrix in3d() {
    return new Matrix(entries, false);
  }

  public boolean isIdentity() {
    return IntStream.range(0, 16).allMatch(i -> get(i) == IDENTITY.get(i));
  }

  /** The transform that applies the other one and then this one. */
  public Matrix times(Matrix other) {
    double[] product = new double[16];
    for (int column = 0; column < 16; column += 4) {
      double[] moved = apply(Arrays.copyOfRange(other.entries, column, column + 4));
      System.arraycopy(moved, 0, product, column, 4);
    }
    return new Matrix(product, flat && other.flat);
  }

  public double[] apply(double... point) {
    double[] moved = new double[4];
    for (int i = 0; i < 16; i++) {
      moved[i % 4] += entries[i] * point[i / 4];
    }
    return moved;
  }

  /** The inverse, or all NaN if there is none. */
  public Matrix inverse() {
    double determinant = IntStream.range(0, 4).mapToDouble(i -> get(i) * cofactor(0, i)).sum();
    boolean exists = determinant != 0 && Double.isFinite(determinant);
    double[] inverse = new double[16];
    Arrays.setAll(inverse, i -> exists ? cofactor(i % 4, i / 4) / determinant + 0.0 : Double.NaN);
    return new Matrix(inverse, flat && exists);
  }

  private double cofactor(int column, int row) {
    double[] m =
        IntStream.range(0, 16)
            .filter(i -> i / 4 != column && i % 4 != row)
            .mapToDouble(this::get)
            .toArray();
    double minor =
        m[0] * (m[4] * m[8] - m[5] * m[7])
            - m[1] * (m[3] * m[8] - m[5] * m[6])
            + m[2] * (m[3] * m[7] - m[4] * m[6]);
    return (column + row) % 2 == 0 ? minor : -minor;
  }

  /** The matrix as {@code getComputedStyle} writes it. */
  public String toCss() {
    boolean inPlane = isInPlane();
    Stream<Integer> shown = inPlane ? PLANE.stream() : IntStream.range(0, 16).boxed();
    return shown
        .map(i -> Double.isFinite(get(i)) ? CssText.number(get(i)) : "0")
        .collect(Collectors.joining(", ", inPlane ? "matrix(" : "matrix3d(", ")"));
  }

  /** Whether the matrix does nothing in the third dimension, however it was made. */
  public boolean isInPlane() {
    return IntStream.range(0, 16).allMatch(i -> PLANE.contains(i) || get(i) == IDENTITY.get(i));
  }
}
