package dev.pollard.webapi.clone;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import dev.pollard.html.internal.geometry.DOMMatrix;
import dev.pollard.html.internal.geometry.DOMMatrixReadOnly;
import dev.pollard.html.internal.geometry.DOMPoint;
import dev.pollard.html.internal.geometry.DOMPointReadOnly;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.html.internal.geometry.DOMRectReadOnly;
import java.util.List;
import java.util.stream.IntStream;

/** Clones points, rectangles and matrices. */
public final class GeometryClones {
  private static final List<String> PLANE = List.of("a", "b", "c", "d", "e", "f");
  private static final List<String> SPACE =
      IntStream.range(0, 16).mapToObj(i -> "m" + (i / 4 + 1) + (i % 4 + 1)).toList();

  private GeometryClones() {}

  public static void serialize(DOMPointReadOnly point, CloneWriter out) {
    List.of("x", "y", "z", "w").forEach(axis -> out.writeDouble(DOMPointReadOnly.get(point, axis)));
  }

  public static void serialize(DOMRectReadOnly rect, CloneWriter out) {
    List.of(rect.getX(), rect.getY(), rect.getWidth(), rect.getHeight()).forEach(out::writeDouble);
  }

  public static void serialize(DOMMatrixReadOnly matrix, CloneWriter out) {
    out.writeBoolean(matrix.isFlat());
    (matrix.isFlat() ? PLANE : SPACE)
        .forEach(name -> out.writeDouble(DOMMatrixReadOnly.get(matrix, name)));
  }

  public static DOMPoint readPoint(CloneReader in, Environment environment) {
    return new DOMPoint(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
  }

  public static DOMPointReadOnly readPointReadOnly(CloneReader in, Environment environment) {
    return new DOMPointReadOnly(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
  }

  public static DOMRect readRect(CloneReader in, Environment environment) {
    return new DOMRect(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
  }

  public static DOMRectReadOnly readRectReadOnly(CloneReader in, Environment environment) {
    return new DOMRectReadOnly(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
  }

  public static DOMMatrix readMatrix(CloneReader in, Environment environment) {
    return new DOMMatrix(readEntries(in));
  }

  public static DOMMatrixReadOnly readMatrixReadOnly(CloneReader in, Environment environment) {
    return new DOMMatrixReadOnly(readEntries(in));
  }

  private static List<Double> readEntries(CloneReader in) {
    return (in.readBoolean() ? PLANE : SPACE).stream().map(name -> in.readDouble()).toList();
  }
}
