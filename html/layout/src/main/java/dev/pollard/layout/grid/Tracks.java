package dev.pollard.layout.grid;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.layout.style.Alignment;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.GridLine;
import dev.pollard.layout.style.ItemStyle;
import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** All the rows or all the columns of a grid. */
final class Tracks {
  final Axis axis;
  final Template template;
  final List<Track> list = new ArrayList<>();

  /** How many tracks lie before the explicit grid. */
  private final int leading;

  private final BitSet used = new BitSet();
  private final Length gapLength;
  double gap;

  Tracks(Axis axis, Template template, int leading, Length gapLength) {
    this.axis = axis;
    this.template = template;
    this.leading = leading;
    this.gapLength = gapLength;
  }

  int explicitEnd() {
    return leading + template.trackCount();
  }

  void use(Span span) {
    used.set(span.start(), span.end());
  }

  /** Makes the tracks afresh, with percentages of the room. */
  void reset(double room) {
    gap = gapLength.orZero(room);
    list.clear();
    for (int i = 0; i < Math.max(explicitEnd(), used.length()); i++) {
      list.add(
          new Track(
              template.sizeOf(i - leading),
              room,
              !used.get(i) && template.collapsesIfEmpty(i - leading)));
    }
  }

  boolean hasPercentage() {
    return gapLength.hasPercentage()
        || IntStream.range(0, list.size())
            .anyMatch(i -> template.sizeOf(i - leading).hasPercentage());
  }

  List<Track> in(Span span) {
    return list.subList(span.start(), span.end());
  }

  /** The size of some tracks with the gaps between them, by some measure of each. */
  double sum(List<Track> tracks, ToDoubleFunction<Track> measure) {
    double sum = 0;
    int count = 0;
    for (Track track : tracks) {
      sum += measure.applyAsDouble(track);
      count += track.collapsed ? 0 : 1;
    }
    return sum + gap * Math.max(0, count - 1);
  }

  double total() {
    return sum(list, track -> track.base);
  }

  /** The size of an area whose tracks all have a fixed maximum, and otherwise unknown. */
  double fixedSize(Span span) {
    return sum(in(span), track -> track.max == Length.Type.FIXED ? track.limit : Pixels.UNKNOWN);
  }

  /** Gives the tracks their offsets. The start is 1 if the first track is at the right. */
  void align(Alignment alignment, double room, double start) {
    int count = (int) list.stream().filter(track -> !track.collapsed).count();
    double free = room - total();
    Alignment.Spacing spacing = alignment.distribute(free, count, axis, start, start);
    double offset =
        start == 0 ? spacing.before() : free - spacing.before() - spacing.between() * (count - 1);
    int left = count;
    for (Track track : list) {
      track.offset = Pixels.snap(offset);
      offset += track.base + (!track.collapsed && --left > 0 ? gap + spacing.between() : 0);
    }
  }

  double startOf(int line) {
    return line < list.size() ? list.get(line).offset : endOf(line);
  }

  /** Where the track before a line ends. */
  double endOf(int line) {
    int last = line - 1;
    while (last > 0 && list.get(last).collapsed) {
      last--;
    }
    if (last < 0) {
      return list.isEmpty() ? 0 : list.get(0).offset;
    }
    return list.get(last).offset + list.get(last).base;
  }

  double sizeOf(Span span) {
    return Math.max(0, endOf(span.end()) - startOf(span.start()));
  }

  /**
   * The offset of one edge of <a href="https://drafts.csswg.org/css-grid/#abspos-items">an absolute
   * box's area</a>. It is unknown where the edge is that of the container.
   */
  double edgeFor(ItemStyle item, boolean end) {
    GridLine from = item.line(axis.start());
    GridLine to = item.line(axis.end());
    Span span = template.resolve(from, to);
    GridLine own = end ? to : from;
    if (span == null || (!own.isDefinite() && !own.span())) {
      return Pixels.UNKNOWN;
    }
    int line = (end ? span.end() : span.start()) + leading;
    if (line < 0 || line > list.size()) {
      return Pixels.UNKNOWN;
    }
    return end ? endOf(line) : startOf(line);
  }

  /** The tracks as {@code getComputedStyle} gives them. */
  String describe() {
    StringJoiner text = new StringJoiner(" ");
    for (int line = 0; line <= list.size() && !list.isEmpty(); line++) {
      List<String> names = template.namesOf(line - leading);
      if (!names.isEmpty()) {
        text.add("[" + String.join(" ", names) + "]");
      }
      if (line < list.size()) {
        text.add(CssText.number(list.get(line).base) + "px");
      }
    }
    return text.setEmptyValue("none").toString();
  }
}
