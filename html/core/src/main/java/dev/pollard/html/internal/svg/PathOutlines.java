package dev.pollard.html.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Path data as the corners of short straight pieces, for a canvas to draw. */
public final class PathOutlines {
  private PathOutlines() {}

  /** For each subpath, the x and the y of its points by turns. */
  public static List<double[]> of(String pathData) {
    List<DoubleStream.Builder> subpaths = new ArrayList<>();
    Polyline.Point last = null;
    for (Polyline.Point point : PathData.trace(pathData).points()) {
      // A move gets somewhere else without covering any distance.
      boolean moves =
          last == null
              || (point.distance() == last.distance()
                  && Math.hypot(point.x() - last.x(), point.y() - last.y()) > 1e-6);
      if (moves) {
        subpaths.add(DoubleStream.builder());
      }
      subpaths.get(subpaths.size() - 1).add(point.x()).add(point.y());
      last = point;
    }
    return subpaths.stream().map(subpath -> subpath.build().toArray()).toList();
  }
}
