package dev.pollard.layout.flow;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.style.FloatSide;
import dev.pollard.layout.style.Pixels;

/** Adds up the narrowest and the widest that the content of a block container can be. */
public final class FlowWidths {
  private final double innerHeight;
  private double min;
  private double max;
  private double leftFloats;
  private double rightFloats;
  private double line;

  public FlowWidths(double innerHeight) {
    this.innerHeight = innerHeight;
  }

  public FlowWidths(FlowWidths other) {
    innerHeight = other.innerHeight;
    min = other.min;
    max = other.max;
    leftFloats = other.leftFloats;
    rightFloats = other.rightFloats;
    line = other.line;
  }

  public Widths contribution(Box child) {
    return new Sizing(child, Pixels.UNKNOWN, innerHeight).contribution();
  }

  public void addFloat(Box child) {
    Widths widths = contribution(child);
    clear(child.style.clear);
    min = Math.max(min, widths.min());
    if (child.style.floatSide == FloatSide.LEFT) {
      leftFloats += Math.max(0, widths.max());
    } else {
      rightFloats += Math.max(0, widths.max());
    }
  }

  public void addBlock(Box child) {
    Widths widths = contribution(child);
    clear(Flow.isIndependent(child) && line == 0 ? child.style.clear : FloatSide.BOTH);
    line = 0;
    addInline(widths.min(), widths.max());
    endLine();
  }

  private void clear(FloatSide side) {
    max = Math.max(max, leftFloats + rightFloats + line);
    leftFloats = side == FloatSide.LEFT || side == FloatSide.BOTH ? 0 : leftFloats;
    rightFloats = side == FloatSide.RIGHT || side == FloatSide.BOTH ? 0 : rightFloats;
  }

  /** Adds content that cannot be narrower than one width, and lengthens the line by another. */
  public void addInline(double narrowest, double advance) {
    min = Math.max(min, narrowest);
    line += advance;
  }

  public void endLine() {
    clear(FloatSide.BOTH);
    line = 0;
  }

  public Widths finish() {
    endLine();
    return new Widths(Pixels.snapUp(min), Pixels.snapUp(Math.max(min, max)));
  }
}
