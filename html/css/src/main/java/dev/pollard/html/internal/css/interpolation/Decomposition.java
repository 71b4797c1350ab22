package dev.pollard.html.internal.css.interpolation;

import dev.pollard.html.internal.css.transforms.Matrix;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A transform of the plane as a translation, a turn, a shear and a scaling, which can each be
 * interpolated.
 */
record Decomposition(
    double x, double y, double degrees, double shear, double scaleX, double scaleY) {
  /**
   * The matrix between two. Those in three dimensions are mixed entry by entry, which a turn does
   * not follow.
   */
  static Matrix between(Matrix from, Matrix to, double progress) {
    if (!from.isInPlane() || !to.isInPlane()) {
      return Matrix.of(
          IntStream.range(0, 16).mapToDouble(i -> mix(from.get(i), to.get(i), progress)).toArray());
    }
    Decomposition a = of(from);
    Decomposition b = of(to);
    if (a == null || b == null) {
      return progress < 0.5 ? from : to;
    }
    return Matrix.translation(mix(a.x, b.x, progress), mix(a.y, b.y, progress), 0)
        .times(
            Matrix.rotation(
                0, 0, 1, a.degrees + progress * Math.IEEEremainder(b.degrees - a.degrees, 360)))
        .times(Matrix.plane(1, 0, mix(a.shear, b.shear, progress), 1, 0, 0))
        .times(
            Matrix.scaling(
                mix(a.scaleX, b.scaleX, progress), mix(a.scaleY, b.scaleY, progress), 1));
  }

  /** Null for a matrix that flattens the plane. */
  private static @Nullable Decomposition of(Matrix matrix) {
    double a = matrix.get(0);
    double b = matrix.get(1);
    double c = matrix.get(4);
    double d = matrix.get(5);
    double determinant = a * d - b * c;
    if (determinant == 0) {
      return null;
    }
    double scaleX = Math.hypot(a, b) * (determinant < 0 && a < d ? -1 : 1);
    return new Decomposition(
        matrix.get(12),
        matrix.get(13),
        Math.toDegrees(Math.atan2(b / scaleX, a / scaleX)),
        (a * c + b * d) / determinant,
        scaleX,
        determinant / scaleX);
  }

  private static double mix(double from, double to, double progress) {
    return from + (to - from) * progress;
  }
}
