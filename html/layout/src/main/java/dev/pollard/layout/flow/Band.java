package dev.pollard.layout.flow;

/** The room that floats leave over some height. */
public record Band(double left, double right) {
  public double width() {
    return right - left;
  }
}
