package dev.pollard.html.internal.svg;

import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Arrays;
import java.util.stream.Collectors;

/** An affine transform of the plane, in the six numbers of {@code matrix(a b c d e f)}. */
public final class SVGMatrix extends PlatformObject {
  private final double[] entries;

  SVGMatrix(double... entries) {
    this.entries = entries;
  }

  public double getA() {
    return entries[0];
  }

  public double getB() {
    return entries[1];
  }

  public double getC() {
    return entries[2];
  }

  public double getD() {
    return entries[3];
  }

  public double getE() {
    return entries[4];
  }

  public double getF() {
    return entries[5];
  }

  /** The transform that applies the other one and then this one. */
  public SVGMatrix multiply(SVGMatrix other) {
    return new SVGMatrix(
        getA() * other.getA() + getC() * other.getB(),
        getB() * other.getA() + getD() * other.getB(),
        getA() * other.getC() + getC() * other.getD(),
        getB() * other.getC() + getD() * other.getD(),
        getA() * other.getE() + getC() * other.getF() + getE(),
        getB() * other.getE() + getD() * other.getF() + getF());
  }

  @Override
  public String toString() {
    return Arrays.stream(entries)
        .mapToObj(Numbers::toString)
        .collect(Collectors.joining(" ", "matrix(", ")"));
  }
}
