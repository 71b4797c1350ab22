package dev.pollard.html.internal.css.color;

import java.util.Arrays;

/** An immutable linear map between two sets of three channels. */
final class Linear {
  private static final Linear BRADFORD =
      new Linear(0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296);

  /** Row by row. */
  private final double[] entries;

  Linear(double... entries) {
    this.entries = entries;
  }

  /** The XYZ of the white with this chromaticity. */
  static double[] white(double x, double y) {
    return new double[] {x / y, 1, (1 - x - y) / y};
  }

  static Linear scaling(double[] by) {
    return new Linear(by[0], 0, 0, 0, by[1], 0, 0, 0, by[2]);
  }

  /** From linear RGB to XYZ, given the x and y of red, green and blue. */
  static Linear ofPrimaries(double[] white, double... xy) {
    double[] entries = new double[9];
    Arrays.setAll(entries, i -> white(xy[i % 3 * 2], xy[i % 3 * 2 + 1])[i / 3]);
    Linear unscaled = new Linear(entries);
    return unscaled.after(scaling(unscaled.inverse().apply(white)));
  }

  /** From XYZ under one white to XYZ under another. */
  static Linear adaptation(double[] from, double[] to) {
    return BRADFORD
        .inverse()
        .after(scaling(BRADFORD.apply(to)))
        .after(scaling(BRADFORD.apply(from)).inverse())
        .after(BRADFORD);
  }

  double[] apply(double[] channels) {
    double[] result = new double[3];
    Arrays.setAll(
        result,
        row -> at(row, 0) * channels[0] + at(row, 1) * channels[1] + at(row, 2) * channels[2]);
    return result;
  }

  Linear after(Linear first) {
    double[] product = new double[9];
    Arrays.setAll(
        product,
        i ->
            at(i / 3, 0) * first.at(0, i)
                + at(i / 3, 1) * first.at(1, i)
                + at(i / 3, 2) * first.at(2, i));
    return new Linear(product);
  }

  Linear inverse() {
    double determinant =
        at(0, 0) * cofactor(0, 0) + at(0, 1) * cofactor(0, 1) + at(0, 2) * cofactor(0, 2);
    double[] inverse = new double[9];
    Arrays.setAll(inverse, i -> cofactor(i % 3, i / 3) / determinant);
    return new Linear(inverse);
  }

  private double cofactor(int row, int column) {
    return at(row + 1, column + 1) * at(row + 2, column + 2)
        - at(row + 1, column + 2) * at(row + 2, column + 1);
  }

  /** Indexes wrap around. */
  private double at(int row, int column) {
    return entries[row % 3 * 3 + column % 3];
  }
}
