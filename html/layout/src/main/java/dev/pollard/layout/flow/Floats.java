package dev.pollard.layout.flow;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.FloatArea;
import dev.pollard.layout.style.FloatSide;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The <a href="https://drafts.csswg.org/css2/#floats">floats</a> that narrow one block, measured
 * from its corner.
 */
public final class Floats {
  private final Band full;
  private final List<FloatArea> inherited;

  /** Those placed in this block or its descendants, less those that the flow has passed. */
  private final List<FloatArea> own;

  /** Those that reach below the top of the latest, which alone can be in the way of the next. */
  private final List<FloatArea> frontier;

  private double latestTop = Double.NEGATIVE_INFINITY;
  private double leftBottom = Double.NEGATIVE_INFINITY;
  private double rightBottom = Double.NEGATIVE_INFINITY;

  Floats(Band full, List<FloatArea> inherited) {
    this.full = full;
    this.inherited = inherited;
    own = new ArrayList<>(0);
    frontier = new ArrayList<>(0);
    inherited.forEach(this::note);
  }

  Floats(Floats other) {
    full = other.full;
    inherited = other.inherited;
    own = new ArrayList<>(other.own);
    frontier = new ArrayList<>(other.frontier);
    latestTop = other.latestTop;
    leftBottom = other.leftBottom;
    rightBottom = other.rightBottom;
  }

  private void note(FloatArea area) {
    latestTop = Math.max(latestTop, area.top());
    if (area.left()) {
      leftBottom = Math.max(leftBottom, area.bottom());
    } else {
      rightBottom = Math.max(rightBottom, area.bottom());
    }
    // The new float hides any on its side that reach neither further in nor further down.
    frontier.removeIf(old -> old.bottom() <= latestTop || hides(area, old));
    frontier.add(area);
  }

  private static boolean hides(FloatArea area, FloatArea old) {
    return old.left() == area.left()
        && old.bottom() <= area.bottom()
        && (area.left() ? old.edge() <= area.edge() : old.edge() >= area.edge());
  }

  void add(FloatArea area) {
    if (!own.isEmpty()
        && own.get(own.size() - 1).top() == area.top()
        && hides(area, own.get(own.size() - 1))) {
      own.remove(own.size() - 1);
    }
    own.add(area);
    note(area);
  }

  /** Finds the highest place for a margin box, not above the given top, and takes that room. */
  Rect place(boolean left, double width, double height, double top) {
    double y = Math.max(top, latestTop);
    Band band = narrow(full, frontier, y, height);
    while (band.width() < width - Pixels.STEP && !band.equals(full)) {
      y = nextEdge(frontier, y);
      band = narrow(full, frontier, y, height);
    }
    double x = left ? band.left() : band.right() - width;
    add(new FloatArea(left, left ? x + width : x, y, y + Math.max(0, height)));
    return new Rect(x, y, width, height);
  }

  /** How far down a box must be to clear the floats on a side; minus infinity if there are none. */
  public double bottom(FloatSide side) {
    return switch (side) {
      case NONE -> Double.NEGATIVE_INFINITY;
      case LEFT -> leftBottom;
      case RIGHT -> rightBottom;
      case BOTH -> Math.max(leftBottom, rightBottom);
    };
  }

  public Band band(double top, double height) {
    return bottom(FloatSide.BOTH) <= top
        ? full
        : narrow(narrow(full, inherited, top, height), own, top, height);
  }

  public boolean narrows(Band band) {
    return !band.equals(full);
  }

  private static Band narrow(Band band, List<FloatArea> areas, double top, double height) {
    double left = band.left();
    double right = band.right();
    for (FloatArea area : areas) {
      if (area.bottom() > top && area.top() < top + Math.max(height, Pixels.STEP)) {
        left = area.left() ? Math.max(left, area.edge()) : left;
        right = area.left() ? right : Math.min(right, area.edge());
      }
    }
    return new Band(left, right);
  }

  /** The next height below this one at which a float ends. */
  public double nextEdge(double y) {
    return Math.min(nextEdge(inherited, y), nextEdge(own, y));
  }

  private static double nextEdge(List<FloatArea> areas, double y) {
    double next = Pixels.UNLIMITED;
    for (FloatArea area : areas) {
      next = area.bottom() > y ? Math.min(next, area.bottom()) : next;
    }
    return next;
  }

  /** Forgets the floats that end above the flow. */
  void pass(double y) {
    if (!own.isEmpty()) {
      own.removeIf(area -> area.bottom() <= y);
    }
  }

  /** The floats that reach below a child's corner, measured from there. */
  List<FloatArea> seenFrom(double x, double y) {
    return bottom(FloatSide.BOTH) <= y
        ? List.of()
        : Stream.concat(inherited.stream(), own.stream())
            .filter(area -> area.bottom() > y)
            .map(area -> area.moved(-x, -y))
            .toList();
  }

  /** This block's own floats that reach below a height. */
  List<FloatArea> hangingBelow(double y) {
    return own.isEmpty() ? List.of() : own.stream().filter(area -> area.bottom() > y).toList();
  }
}
