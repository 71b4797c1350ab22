package dev.pollard.webapi.layout;

import dev.pollard.webidl.internal.PlatformObject;

/** The width and the height of a box. */
public final class ResizeObserverSize extends PlatformObject {
  private final double width;
  private final double height;

  ResizeObserverSize(double width, double height) {
    this.width = width;
    this.height = height;
  }

  public double getInlineSize() {
    return width;
  }

  public double getBlockSize() {
    return height;
  }
}
