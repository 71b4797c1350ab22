package dev.pollard.layout.style;

/** A physical direction. Text always runs along {@link #X}. */
public enum Axis {
  X,
  Y;

  public Axis other() {
    return this == X ? Y : X;
  }

  /** The left or top side. */
  public Side start() {
    return this == X ? Side.LEFT : Side.TOP;
  }

  public Side end() {
    return this == X ? Side.RIGHT : Side.BOTTOM;
  }

  /** The one of two values that belongs to this axis. */
  public <T> T of(T x, T y) {
    return this == X ? x : y;
  }

  public double pick(double x, double y) {
    return this == X ? x : y;
  }
}
