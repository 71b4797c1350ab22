package dev.pollard.layout.grid;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.style.Alignment;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.ContainerStyle;
import dev.pollard.layout.style.GridLine;
import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Side;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A child of a grid container, in the course of one layout. */
final class GridItem {
  final Box box;
  private final ContainerStyle container;
  private @Nullable Span columns;
  private @Nullable Span rows;

  /** The size of the grid area, as far as it is known yet. */
  double areaWidth = Pixels.UNKNOWN;

  double areaHeight = Pixels.UNKNOWN;

  /** The room above or below that brings the item's baseline to that of its row. */
  double shim;

  /** What the item asks of the tracks along the axis that is being sized, with its margins. */
  Widths content = Widths.ZERO;

  double minimum;

  GridItem(Box box, ContainerStyle container) {
    this.box = box;
    this.container = container;
  }

  boolean isPlaced(Axis axis) {
    return (axis == Axis.X ? columns : rows) != null;
  }

  Span span(Axis axis) {
    return Objects.requireNonNull(axis == Axis.X ? columns : rows);
  }

  void setSpan(Axis axis, @Nullable Span span) {
    if (axis == Axis.X) {
      columns = span;
    } else {
      rows = span;
    }
  }

  /** How many tracks the item takes if it is placed automatically. */
  int autoCount(Axis axis) {
    GridLine start = box.style.item.line(axis.start());
    GridLine line = start.span() ? start : box.style.item.line(axis.end());
    return line.span() && line.name().isEmpty() ? line.number() : 1;
  }

  Alignment alignment(Axis axis) {
    return box.style.item.self(axis).or(container.items(axis));
  }

  private boolean stretches(Sizing sizing, Axis axis) {
    Alignment alignment = alignment(axis);
    boolean keepsShape = sizing.hasRatio() || box.is("img") || box.is("iframe");
    return box.style.size(axis).isAuto()
        && !sizing.hasAutoMargin(axis)
        && (alignment.is(Alignment.Keyword.STRETCH) || (alignment.stretches() && !keepsShape));
  }

  /** The sizing in the area, as far as that is known. */
  Sizing sizing() {
    Sizing sizing = new Sizing(box, areaWidth, areaHeight);
    if (stretches(sizing, Axis.Y)) {
      sizing.imposeHeight(areaHeight - sizing.margin.sum(Axis.Y));
    }
    return sizing;
  }

  Constraints constraints(Sizing sizing) {
    boolean likeBlock =
        sizing.hasRatio()
            && !sizing.hasAutoMargin(Axis.X)
            && alignment(Axis.X).is(Alignment.Keyword.NORMAL);
    return sizing.constraints(
        likeBlock
            ? sizing.blockWidth(areaWidth)
            : sizing.width(areaWidth, stretches(sizing, Axis.X)));
  }

  /** Whether the width may change once the height of the area is known. */
  boolean widthFollowsHeight() {
    Sizing sizing = new Sizing(box, areaWidth, areaHeight);
    return box.style.usesHeight || (sizing.hasRatio() && stretches(sizing, Axis.Y));
  }

  /**
   * Finds what the item <a href="https://drafts.csswg.org/css-grid/#algo-content">contributes</a>
   * to its tracks.
   *
   * @param autoMinimumLimit the most that an automatic minimum may be: zero where there is none
   */
  void measure(Axis axis, double autoMinimumLimit) {
    Sizing sizing = sizing();
    double least;
    if (axis == Axis.X) {
      content = sizing.contribution();
      least = sizing.minWidth();
    } else {
      Constraints constraints = constraints(sizing);
      content = Widths.of(box.heightUnder(constraints) + sizing.margin.sum(Axis.Y) + shim);
      least = sizing.minHeight(constraints.width());
    }
    least += sizing.margin.sum(axis) + axis.pick(0, shim);
    Length size = box.style.size(axis);
    if (size.isFixed() || size.isIntrinsic()) {
      minimum = content.min();
    } else if (box.style.minSize(axis).isAuto() && !box.isScrollContainer()) {
      minimum = Math.max(least, Math.min(content.min(), autoMinimumLimit));
    } else {
      minimum = least;
    }
  }

  boolean alignsBaseline() {
    return alignment(Axis.Y).isBaseline()
        && !box.style.margin.get(Side.TOP).isAuto()
        && !box.style.margin.get(Side.BOTTOM).isAuto();
  }

  boolean usesLastBaseline() {
    return alignment(Axis.Y).is(Alignment.Keyword.LAST_BASELINE);
  }

  /**
   * The distance of the aligned baseline from the top of the margin box, or for a last baseline
   * from its bottom.
   */
  double baselineDepth() {
    Sizing sizing = sizing();
    Outcome outcome = box.measure(constraints(sizing));
    return usesLastBaseline()
        ? outcome.height() - outcome.baselineOrBottom(true) + sizing.margin.bottom()
        : outcome.baselineOrBottom(false) + sizing.margin.top();
  }
}
