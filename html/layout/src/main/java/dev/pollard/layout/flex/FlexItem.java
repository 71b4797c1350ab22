package dev.pollard.layout.flex;

import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.style.Alignment;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.ContainerStyle;
import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;

/** A child of a flex container, in the course of one layout. Sizes are those of the border box. */
final class FlexItem {
  final Sizing sizing;
  final Alignment alignment;
  final double grow;
  final double shrink;
  private final Axis main;
  private final boolean legacy;

  /** Whether the item grows across to fill its line. */
  final boolean stretches;

  double base;
  double min;
  double max;
  double size;
  boolean frozen;

  /** The size across the main axis. */
  double crossSize = Pixels.UNKNOWN;

  /** Whether percentages inside a column's item may refer to its height. */
  private boolean definite;

  FlexItem(Sizing sizing, ContainerStyle container) {
    this.sizing = sizing;
    main = container.column ? Axis.Y : Axis.X;
    legacy = container.legacy;
    grow = legacy ? sizing.style.item.boxFlex : sizing.style.item.grow;
    shrink = legacy ? sizing.style.item.boxFlex : sizing.style.item.shrink;
    alignment = sizing.style.item.self(Axis.Y).or(container.items(Axis.Y));
    stretches =
        alignment.stretches()
            && sizing.style.size(main.other()).isAuto()
            && !sizing.hasAutoMargin(main.other());
  }

  double outer(double mainSize) {
    return mainSize + sizing.margin.sum(main);
  }

  double outerCrossSize() {
    return crossSize + sizing.margin.sum(main.other());
  }

  /** The size before any flexing. */
  double hypothetical() {
    return Pixels.clamp(base, min, max);
  }

  double innerBase() {
    return base - sizing.edges.sum(main);
  }

  boolean alignsBaseline() {
    return alignment.isBaseline() && main == Axis.X && !sizing.hasAutoMargin(Axis.Y);
  }

  /**
   * Finds the <a href="https://drafts.csswg.org/css-flexbox/#algo-main-item">base size</a> and the
   * limits of an item in a row.
   *
   * @param lineHeight the height that a stretched item is sure to get, or unknown
   */
  void sizeInRow(double lineHeight) {
    if (stretches) {
      sizing.imposeHeight(lineHeight - sizing.margin.sum(Axis.Y));
    }
    Length basis = basis();
    base = sizing.resolveWidth(basis);
    if (!Pixels.isKnown(base)) {
      base = sizing.contentWidths().max();
    }
    min = sizing.minWidth();
    max = sizing.maxWidth();
    if (hasAutomaticMinimum()) {
      Length width = sizing.style.size(Axis.X);
      double specified =
          sizing.isCompressible() && !sizing.hasRatio() && width.hasPercentage()
              ? sizing.resolve(Axis.X, width, 0)
              : sizing.resolveWidth(width);
      raiseMinimum(sizing.contentWidths().min(), specified);
    }
  }

  /** As {@link #sizeInRow}, for a column. The width comes first, since the height depends on it. */
  void sizeInColumn(double width, double height, boolean singleLine) {
    crossSize = sizing.width(width, stretches && singleLine);
    Length basis = basis();
    base = sizing.resolveHeight(basis, crossSize);
    definite = Pixels.isKnown(height) || (Pixels.isKnown(base) && !basis.isIntrinsic());
    if (!Pixels.isKnown(base)) {
      base = contentHeight(singleLine);
    }
    min = sizing.minHeight(crossSize);
    max = sizing.maxHeight(crossSize);
    if (sizing.box.kind == BoxKind.TABLE) {
      min = Math.max(min, sizing.contentHeight(crossSize));
    } else if (hasAutomaticMinimum()) {
      raiseMinimum(
          contentHeight(singleLine), sizing.resolveHeight(sizing.style.size(Axis.Y), crossSize));
    }
  }

  /**
   * A picture's own height counts, unless its width is settled by something other than its height.
   */
  private double contentHeight(boolean singleLine) {
    boolean widthIsFree = sizing.style.size(Axis.X).isAuto() && !(stretches && singleLine);
    double natural = sizing.box.natural.width() + sizing.edges.sum(Axis.X);
    return sizing.contentHeight(
        sizing.hasRatio() && widthIsFree && Pixels.isKnown(natural)
            ? sizing.clampWidth(natural)
            : crossSize);
  }

  private Length basis() {
    return sizing.style.item.basis.isAuto() ? sizing.style.size(main) : sizing.style.item.basis;
  }

  private boolean hasAutomaticMinimum() {
    return sizing.style.minSize(main).isAuto() && !sizing.box.isScrollContainer() && !legacy;
  }

  /** The <a href="https://drafts.csswg.org/css-flexbox/#min-size-auto">automatic minimum</a>. */
  private void raiseMinimum(double content, double specified) {
    min = Math.max(min, Math.min(Math.min(content, Pixels.or(specified, content)), max));
  }

  /** Finds the size across, now that the main size is settled. */
  void sizeAcross(double width, boolean singleLine) {
    if (main == Axis.X) {
      crossSize = sizing.box.heightUnder(constraints());
    } else if (sizing.hasRatio()) {
      sizing.imposeHeight(size);
      crossSize = sizing.width(width, stretches && singleLine);
    }
  }

  void stretchTo(double lineSize) {
    if (main == Axis.X) {
      sizing.imposeHeight(lineSize - sizing.margin.sum(Axis.Y));
      crossSize = sizing.box.heightUnder(constraints());
    } else {
      crossSize = sizing.clampWidth(lineSize - sizing.margin.sum(Axis.X));
    }
  }

  Constraints constraints() {
    if (main == Axis.X) {
      return sizing.constraints(size);
    }
    boolean known = definite || sizing.hasRatio();
    return Constraints.ofWidth(crossSize, sizing.padding)
        .withHeight(size, known ? size - sizing.edges.sum(Axis.Y) : Pixels.UNKNOWN);
  }

  /** The distance of the first or last baseline from the top of the border box. */
  double baseline(boolean last) {
    Outcome outcome = sizing.box.measure(constraints());
    double baseline = outcome.baselineOrBottom(last);
    return sizing.box.isScrollContainer() ? Pixels.clamp(baseline, 0, outcome.height()) : baseline;
  }

  /** The distance of the aligned baseline from the top of the margin box. */
  double ascent() {
    return sizing.margin.top() + baseline(alignment.is(Alignment.Keyword.LAST_BASELINE));
  }
}
