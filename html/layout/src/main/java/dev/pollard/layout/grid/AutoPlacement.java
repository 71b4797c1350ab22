package dev.pollard.layout.grid;

import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.ContainerStyle;
import dev.pollard.layout.style.ItemStyle;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * <a href="https://drafts.csswg.org/css-grid/#auto-placement-algo">Gives every item its tracks</a>.
 * The grid grows along the major axis, which is downward unless the flow is by columns.
 */
final class AutoPlacement {
  /**
   * Once a grid is this long, items that are placed automatically no longer span several tracks.
   */
  private static final int MAX_SPANNED_TRACKS = 200_000;

  private final Axis major;
  private final Axis minor;
  private final boolean dense;

  /** For each major track, the minor tracks that are taken. */
  private final List<BitSet> taken = new ArrayList<>();

  private int minorCount;

  private AutoPlacement(ContainerStyle style) {
    major = style.column ? Axis.X : Axis.Y;
    minor = major.other();
    dense = style.dense;
  }

  /**
   * Gives the items their definite lines along an axis, and returns how many tracks lie before the
   * explicit grid.
   */
  static int resolveLines(List<GridItem> items, Axis axis, Template template) {
    int first = 0;
    for (GridItem item : items) {
      ItemStyle style = item.box.style.item;
      Span span = template.resolve(style.line(axis.start()), style.line(axis.end()));
      item.setSpan(axis, span);
      first = span == null ? first : Math.min(first, span.start());
    }
    for (GridItem item : items) {
      if (first < 0 && item.isPlaced(axis)) {
        item.setSpan(axis, item.span(axis).moved(-first));
      }
    }
    return -first;
  }

  /** Places the rest, in a grid that has at least so many minor tracks. */
  static void placeRest(List<GridItem> items, ContainerStyle style, int minorCount) {
    AutoPlacement grid = new AutoPlacement(style);
    grid.minorCount = minorCount;
    items.stream()
        .filter(item -> item.isPlaced(Axis.X) && item.isPlaced(Axis.Y))
        .forEach(grid::take);
    grid.placeLockedToMajor(items);
    for (GridItem item : items) {
      grid.minorCount =
          Math.max(
              grid.minorCount,
              item.isPlaced(grid.minor) ? item.span(grid.minor).end() : item.autoCount(grid.minor));
    }
    grid.placeFree(items);
  }

  private void placeLockedToMajor(List<GridItem> items) {
    Int2IntMap cursors = new Int2IntOpenHashMap();
    for (GridItem item : items) {
      if (item.isPlaced(major) && !item.isPlaced(minor)) {
        Span along = item.span(major);
        int start =
            firstGap(
                along,
                dense ? 0 : cursors.get(along.start()),
                Integer.MAX_VALUE,
                item.autoCount(minor));
        int count = start < MAX_SPANNED_TRACKS ? item.autoCount(minor) : 1;
        item.setSpan(minor, new Span(start, start + count));
        cursors.put(along.start(), start + count);
        take(item);
      }
    }
  }

  private void placeFree(List<GridItem> items) {
    // Dense packing starts over for each item, but a shape that found no room in a track never
    // will.
    Object2IntMap<List<Integer>> searched = new Object2IntOpenHashMap<>();
    int majorCursor = 0;
    int minorCursor = 0;
    for (GridItem item : items) {
      if (item.isPlaced(major)) {
        continue;
      }
      boolean locked = item.isPlaced(minor);
      int majorSize = taken.size() < MAX_SPANNED_TRACKS ? item.autoCount(major) : 1;
      int minorSize = locked ? item.span(minor).count() : item.autoCount(minor);
      int wanted = locked ? item.span(minor).start() : 0;
      List<Integer> shape = List.of(majorSize, minorSize, locked ? wanted : -1);
      if (dense) {
        majorCursor = searched.getInt(shape);
      } else if (locked && wanted < minorCursor) {
        majorCursor++;
      }
      int from = locked || dense ? wanted : minorCursor;
      int latest = locked ? wanted : minorCount - minorSize;
      while (true) {
        minorCursor =
            firstGap(new Span(majorCursor, majorCursor + majorSize), from, latest, minorSize);
        if (minorCursor <= latest) {
          break;
        }
        majorCursor++;
        from = wanted;
      }
      searched.put(shape, majorCursor);
      item.setSpan(major, new Span(majorCursor, majorCursor + majorSize));
      item.setSpan(minor, new Span(minorCursor, minorCursor + minorSize));
      take(item);
    }
  }

  /**
   * The first minor track, from one on, at which so many are free in all the major tracks of a
   * span. The search ends once it is past the latest that would do.
   */
  private int firstGap(Span along, int from, int latest, int count) {
    int start = from;
    int track = along.start();
    while (start <= latest && track < Math.min(along.end(), taken.size())) {
      int blocked = taken.get(track).nextSetBit(start);
      if (blocked >= 0 && blocked < start + count) {
        start = taken.get(track).nextClearBit(blocked);
        track = along.start();
      } else {
        track++;
      }
    }
    return start;
  }

  private void take(GridItem item) {
    while (taken.size() < item.span(major).end()) {
      taken.add(new BitSet());
    }
    for (int track = item.span(major).start(); track < item.span(major).end(); track++) {
      taken.get(track).set(item.span(minor).start(), item.span(minor).end());
    }
  }
}
