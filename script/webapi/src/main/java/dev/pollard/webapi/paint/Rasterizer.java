package dev.pollard.webapi.paint;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the pixels that a shape covers. Each row of pixels is crossed by several scan lines, and
 * along each line the covered share of a pixel is exact to one part in 256.
 */
final class Rasterizer {
  private static final int LINES_PER_ROW = 16;
  private static final int STEPS_PER_PIXEL = 256;
  private static final double FLATNESS = 0.03;

  /** A straight piece of the outline, which the scan lines from first to end (exclusive) cross. */
  private record Edge(int first, int end, double firstX, double stepX, boolean downwards) {}

  private final Region region;
  private final boolean evenOdd;
  private final List<Edge> edges = new ArrayList<>();

  /** How each pixel's coverage differs from that of the pixel to its left, in the current row. */
  private final int[] changes;

  private int[] crossings = new int[16];

  private Rasterizer(Region region, boolean evenOdd) {
    this.region = region;
    this.evenOdd = evenOdd;
    this.changes = new int[region.width() + 2];
  }

  /** The coverage of the part of the shape that lies within the limits. */
  static Mask fill(Shape shape, Region limits, Runnable checkpoint) {
    PathIterator outline = shape.getPathIterator(null, FLATNESS);
    Rasterizer rasterizer =
        new Rasterizer(
            limits.touchedBy(shape.getBounds2D()),
            outline.getWindingRule() == PathIterator.WIND_EVEN_ODD);
    rasterizer.addEdges(outline, checkpoint);
    return rasterizer.scan(checkpoint);
  }

  private void addEdges(PathIterator outline, Runnable checkpoint) {
    double[] start = new double[6];
    double[] last = start.clone();
    double[] point = start.clone();
    for (int count = 1; !outline.isDone(); outline.next(), count++) {
      int kind = outline.currentSegment(point);
      if (kind == PathIterator.SEG_LINETO) {
        addEdge(last, point);
      } else {
        addEdge(last, start);
        if (kind == PathIterator.SEG_MOVETO) {
          System.arraycopy(point, 0, start, 0, 2);
        }
      }
      System.arraycopy(kind == PathIterator.SEG_CLOSE ? start : point, 0, last, 0, 2);
      if (count % 4096 == 0) {
        checkpoint.run();
      }
    }
    addEdge(last, start);
  }

  private void addEdge(double[] from, double[] to) {
    int first = firstLineBelow(Math.min(from[1], to[1]));
    int end = firstLineBelow(Math.max(from[1], to[1]));
    if (first < end) {
      double slope = (to[0] - from[0]) / (to[1] - from[1]);
      double firstY = region.y() + (first + 0.5) / LINES_PER_ROW;
      double firstX = from[0] + (firstY - from[1]) * slope - region.x();
      edges.add(new Edge(first, end, firstX, slope / LINES_PER_ROW, to[1] > from[1]));
    }
  }

  private int firstLineBelow(double y) {
    double line = Math.ceil((y - region.y()) * LINES_PER_ROW - 0.5);
    return (int) Math.max(0, Math.min(region.height() * LINES_PER_ROW, line));
  }

  private Mask scan(Runnable checkpoint) {
    Mask mask = new Mask(region);
    edges.sort(Comparator.comparingInt(Edge::first));
    List<Edge> active = new ArrayList<>();
    int next = 0;
    for (int row = 0; row < region.height(); row++) {
      checkpoint.run();
      int top = row * LINES_PER_ROW;
      active.removeIf(edge -> edge.end() <= top);
      while (next < edges.size() && edges.get(next).first() < top + LINES_PER_ROW) {
        active.add(edges.get(next++));
      }
      for (int line = top; line < top + LINES_PER_ROW; line++) {
        addSpans(findCrossings(active, line));
      }
      finishRow(mask, row);
    }
    return mask;
  }

  /** Sorts the line's crossings from left to right. The lowest bit of each is its direction. */
  private int findCrossings(List<Edge> active, int line) {
    if (crossings.length < active.size()) {
      crossings = new int[2 * active.size()];
    }
    int count = 0;
    for (Edge edge : active) {
      if (edge.first() <= line && line < edge.end()) {
        double x = edge.firstX() + (line - edge.first()) * edge.stepX();
        int step = (int) (Math.max(0, Math.min(region.width(), x)) * STEPS_PER_PIXEL + 0.5);
        crossings[count++] = step << 1 | (edge.downwards() ? 1 : 0);
      }
    }
    Arrays.sort(crossings, 0, count);
    return count;
  }

  private void addSpans(int count) {
    int winding = 0;
    boolean wasInside = false;
    for (int i = 0; i < count; i++) {
      winding += (crossings[i] & 1) == 1 ? 1 : -1;
      boolean inside = evenOdd ? winding % 2 != 0 : winding != 0;
      if (inside != wasInside) {
        int sign = inside ? 1 : -1;
        int pixel = (crossings[i] >> 1) / STEPS_PER_PIXEL;
        int step = (crossings[i] >> 1) % STEPS_PER_PIXEL;
        changes[pixel] += sign * (STEPS_PER_PIXEL - step);
        changes[pixel + 1] += sign * step;
        wasInside = inside;
      }
    }
  }

  private void finishRow(Mask mask, int row) {
    int whole = LINES_PER_ROW * STEPS_PER_PIXEL;
    int covered = 0;
    for (int x = 0; x < region.width(); x++) {
      covered += changes[x];
      mask.coverage[row * region.width() + x] = (byte) ((covered * 255 + whole / 2) / whole);
    }
    Arrays.fill(changes, 0);
  }
}
