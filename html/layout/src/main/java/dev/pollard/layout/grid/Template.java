package dev.pollard.layout.grid;

import dev.pollard.html.internal.css.values.Value;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.ContainerStyle;
import dev.pollard.layout.style.GridLine;
import dev.pollard.layout.style.Pixels;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/css-grid/#explicit-grids">explicit grid</a> along one axis,
 * with its repetitions written out.
 */
final class Template {
  private final List<TrackSize> sizes = new ArrayList<>();
  private final List<TrackSize> autoSizes;

  /** The names that the track list gives to each line. */
  private final List<List<String>> names = new ArrayList<>();

  /** The lines of each name, in order. The areas add to these. */
  private final Map<String, IntList> lines = new HashMap<>();

  private int trackCount;
  private int autoFitStart;
  private int autoFitEnd;

  /**
   * @param room the size that automatic repetitions fill, or unknown for a single one
   * @param isMinimum whether they must cover the room, rather than fit in it
   */
  Template(ContainerStyle style, Axis axis, double room, boolean isMinimum) {
    autoSizes = style.autoTracks(axis).parts().stream().map(TrackSize::of).toList();
    names.add(new ArrayList<>());
    Value template = style.template(axis);
    if (!template.is("none") && !template.text().startsWith("subgrid")) {
      addTracks(template.parts(), room, isMinimum, style.gap(axis).orZero(room));
    }
    trackCount = sizes.size();
    for (int line = 0; line < names.size(); line++) {
      for (String name : names.get(line)) {
        name(name, line);
      }
    }
    addAreas(style.areas, axis);
    lines.replaceAll((name, found) -> IntList.of(found.intStream().sorted().distinct().toArray()));
  }

  private void name(String name, int line) {
    lines.computeIfAbsent(name, unused -> new IntArrayList()).add(line);
  }

  private void addTracks(List<Value> parts, double room, boolean isMinimum, double gap) {
    for (Value part : parts) {
      if (!part.function().equals("repeat")) {
        add(part);
        continue;
      }
      Value count = part.arguments().get(0);
      double times =
          count.isNumber() ? count.number() : repetitions(parts, part, room, isMinimum, gap);
      int start = sizes.size();
      for (int i = 0; i < times && sizes.size() < GridLine.LIMIT; i++) {
        repeated(part).forEach(this::add);
      }
      if (count.is("auto-fit")) {
        autoFitStart = start;
        autoFitEnd = sizes.size();
      }
    }
  }

  private static List<Value> repeated(Value repeat) {
    return repeat.arguments().subList(2, repeat.arguments().size());
  }

  private void add(Value part) {
    if (part.function().equals("[")) {
      part.arguments().forEach(name -> names.get(names.size() - 1).add(name.text()));
    } else {
      sizes.add(TrackSize.of(part));
      names.add(new ArrayList<>(0));
    }
  }

  private static double repetitions(
      List<Value> parts, Value automatic, double room, boolean isMinimum, double gap) {
    double free = room + gap;
    for (Value part : parts) {
      if (!part.function().equals("repeat")) {
        free -= length(List.of(part), room, gap, 0);
      } else if (part.arguments().get(0).isNumber()) {
        free -= part.arguments().get(0).number() * length(repeated(part), room, gap, 0);
      }
    }
    double times = free / length(repeated(automatic), room, gap, 1);
    return Math.max(1, Pixels.or(isMinimum ? Math.ceil(times) : Math.floor(times), 1));
  }

  /** The room that some tracks take, each with a gap and with no less than a least size. */
  private static double length(List<Value> parts, double room, double gap, double least) {
    return parts.stream()
        .filter(part -> !part.function().equals("["))
        .mapToDouble(part -> Math.max(least, TrackSize.of(part).nominal(room)) + gap)
        .sum();
  }

  private void addAreas(Value areas, Axis axis) {
    if (areas.is("none")) {
      return;
    }
    Map<String, Span> spans = new HashMap<>();
    List<Value> rows = areas.parts();
    for (int row = 0; row < rows.size(); row++) {
      String[] cells = rows.get(row).string().strip().split("\\s+", -1);
      for (int column = 0; column < cells.length; column++) {
        int track = axis.of(column, row);
        spans.merge(
            cells[column],
            new Span(track, track + 1),
            (first, last) -> new Span(first.start(), last.end()));
        trackCount = Math.max(trackCount, track + 1);
      }
    }
    spans.forEach(
        (name, span) -> {
          name(name + "-start", span.start());
          name(name + "-end", span.end());
        });
  }

  int trackCount() {
    return trackCount;
  }

  /** The size of any track, where those before the explicit grid have negative numbers. */
  TrackSize sizeOf(int track) {
    if (track >= 0 && track < sizes.size()) {
      return sizes.get(track);
    }
    return autoSizes.get(Math.floorMod(track < 0 ? track : track - sizes.size(), autoSizes.size()));
  }

  boolean collapsesIfEmpty(int track) {
    return track >= autoFitStart && track < autoFitEnd;
  }

  List<String> namesOf(int line) {
    return line >= 0 && line < names.size() ? names.get(line) : List.of();
  }

  /**
   * The <a href="https://drafts.csswg.org/css-grid/#line-placement">lines</a> of an item, or null
   * if it is placed automatically.
   */
  @Nullable Span resolve(GridLine start, GridLine end) {
    if (start.isDefinite()) {
      int from = line(start, "-start");
      int to =
          end.isDefinite()
              ? line(end, "-end")
              : lineAfter(from, end.name(), Math.max(1, end.number()));
      return Span.limited(Math.min(from, to), from == to ? to + 1 : Math.max(from, to));
    } else if (end.isDefinite()) {
      int to = line(end, "-end");
      return Span.limited(lineBefore(to, start.name(), Math.max(1, start.number())), to);
    }
    return null;
  }

  /**
   * The number of a definite line, counted from zero. The suffix makes an area's name that of its
   * edge.
   */
  int line(GridLine line, String suffix) {
    if (line.number() == 0) {
      IntList edges = lines.get(line.name() + suffix);
      return edges != null ? edges.getInt(0) : lineAfter(-1, line.name(), 1);
    }
    return line.number() > 0
        ? lineAfter(-1, line.name(), line.number())
        : lineBefore(trackCount + 1, line.name(), -line.number());
  }

  // Where too few lines have the name, all those outside the explicit grid count as having it.

  private int lineAfter(int from, String name, int count) {
    if (name.isEmpty()) {
      return from + count;
    }
    int[] found =
        lines.getOrDefault(name, IntList.of()).intStream().filter(line -> line > from).toArray();
    return count <= found.length
        ? found[count - 1]
        : Math.max(from, trackCount) + count - found.length;
  }

  private int lineBefore(int from, String name, int count) {
    if (name.isEmpty()) {
      return from - count;
    }
    int[] found =
        lines.getOrDefault(name, IntList.of()).intStream().filter(line -> line < from).toArray();
    return count <= found.length
        ? found[found.length - count]
        : Math.min(from, 0) - count + found.length;
  }
}
