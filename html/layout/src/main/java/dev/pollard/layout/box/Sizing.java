package dev.pollard.layout.box;

import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.BoxStyle;
import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Position;
import dev.pollard.layout.style.Sides;
import java.util.List;

/**
 * Works out the <a href="https://drafts.csswg.org/css-sizing-3/">size of a box</a> in a containing
 * block, for whichever formatting context holds it. Sizes are those of the border box.
 */
public final class Sizing {
  public final Box box;
  public final BoxStyle style;

  /** With zero for {@code auto}. */
  public final Sides margin;

  public final Sides padding;

  /** The borders and the padding together. */
  public final Sides edges;

  private final double baseWidth;
  private final double baseHeight;
  private final double ratio;

  /** A height that the container imposes, by stretching or flexing. */
  private double imposedHeight = Pixels.UNKNOWN;

  /** The size of the containing block may be unknown, along either axis. */
  public Sizing(Box box, double baseWidth, double baseHeight) {
    this.box = box;
    this.baseWidth = baseWidth;
    this.baseHeight = baseHeight;
    style = box.style;
    margin = style.margin.resolve(baseWidth);
    boolean collapsed = box.kind == BoxKind.TABLE && style.table.collapsesBorders();
    if (collapsed) {
      // Measuring the table settles its borders, which it shares with its cells.
      box.contentWidths(Pixels.UNKNOWN);
    }
    padding = collapsed ? Sides.ZERO : style.padding.resolve(baseWidth);
    edges = box.border.plus(padding);
    double natural = box.natural.ratio();
    ratio =
        box.kind == BoxKind.TABLE
            ? Pixels.UNKNOWN
            : style.prefersNaturalRatio
                ? Pixels.or(natural, style.ratio)
                : Pixels.or(style.ratio, natural);
  }

  public boolean hasRatio() {
    return Pixels.isKnown(ratio);
  }

  public boolean isReplaced() {
    return box.kind == BoxKind.REPLACED;
  }

  /** Whether a width that is a percentage may make the box narrower than its content. */
  public boolean isCompressible() {
    return isReplaced()
        && !(box.node instanceof HTMLInputElement input && Inputs.typeOf(input).isButton());
  }

  public boolean hasAutoMargin(Axis axis) {
    return style.margin.get(axis.start()).isAuto() || style.margin.get(axis.end()).isAuto();
  }

  /** Says that the container will make the box this tall, which a width may follow from. */
  public void imposeHeight(double height) {
    imposedHeight = height;
  }

  // The properties

  /** A length or a percentage as a size; unknown if it is neither, or has no base. */
  public double resolve(Axis axis, Length length, double base) {
    double size =
        length.type == Length.Type.STRETCH ? base - margin.sum(axis) : length.resolve(base);
    boolean outer = style.borderBox || length.type == Length.Type.STRETCH;
    return outer ? Math.max(size, edges.sum(axis)) : Math.max(size, 0) + edges.sum(axis);
  }

  /** As {@link #resolve}, and the keywords for the content's width too. */
  public double resolveWidth(Length length) {
    return switch (length.type) {
      case AUTO -> Pixels.UNKNOWN;
      case MIN_CONTENT -> contentWidths().min();
      case MAX_CONTENT -> contentWidths().max();
      case FIT_CONTENT ->
          Pixels.isKnown(baseWidth)
              ? contentWidths().fit(baseWidth - margin.sum(Axis.X))
              : Pixels.UNKNOWN;
      default -> resolve(Axis.X, length, baseWidth);
    };
  }

  /** As {@link #resolve}, and the keywords for the content's height too if a width is known. */
  public double resolveHeight(Length length, double width) {
    return length.isIntrinsic() && Pixels.isKnown(width)
        ? contentHeight(width)
        : resolve(Axis.Y, length, baseHeight);
  }

  public double minWidth() {
    double min = Pixels.or(resolveWidth(style.minSize(Axis.X)), edges.sum(Axis.X));
    return box.kind == BoxKind.TABLE ? Math.max(min, contentWidths().min()) : min;
  }

  public double maxWidth() {
    return Pixels.or(resolveWidth(style.maxSize(Axis.X)), Pixels.UNLIMITED);
  }

  public double minHeight(double width) {
    Length min = style.minSize(Axis.Y);
    double height =
        min.hasPercentage()
            ? resolve(Axis.Y, min, Pixels.or(baseHeight, 0))
            : resolveHeight(min, width);
    return Pixels.or(height, edges.sum(Axis.Y));
  }

  public double maxHeight(double width) {
    return Pixels.or(resolveHeight(style.maxSize(Axis.Y), width), Pixels.UNLIMITED);
  }

  public double clampWidth(double width) {
    return Pixels.clamp(width, minWidth(), maxWidth());
  }

  public double clampHeight(double height, double width) {
    return Pixels.clamp(height, minHeight(width), maxHeight(width));
  }

  /** The height, if it is known before the width and the content are. */
  public double definiteHeight() {
    double height = Pixels.or(imposedHeight, resolve(Axis.Y, style.size(Axis.Y), baseHeight));
    return Pixels.isKnown(height) ? clampHeight(height, Pixels.UNKNOWN) : height;
  }

  /** The size along an axis that the aspect ratio makes of a size along the other. */
  public double transfer(Axis axis, double otherSize) {
    double factor = axis.pick(ratio, 1 / ratio);
    if (style.borderBox && !style.prefersNaturalRatio && Pixels.isKnown(style.ratio)) {
      return Math.max(edges.sum(axis), Pixels.snap(otherSize * factor));
    }
    return Pixels.snap(Math.max(0, otherSize - edges.sum(axis.other())) * factor) + edges.sum(axis);
  }

  /** Keeps a width within what the limits of the height allow through the aspect ratio. */
  public double limitByRatio(double width) {
    return hasRatio()
        ? Pixels.clamp(
            width,
            transfer(Axis.X, minHeight(Pixels.UNKNOWN)),
            transfer(Axis.X, maxHeight(Pixels.UNKNOWN)))
        : width;
  }

  // Widths

  /** The widths that the box would have whatever its own {@code width} and limits say. */
  public Widths contentWidths() {
    double height = definiteHeight();
    if (hasRatio() && Pixels.isKnown(height)) {
      double width = transfer(Axis.X, height);
      return Widths.of(growsToContent(Axis.X) ? Math.max(width, ownWidths(height).min()) : width);
    } else if (box.natural.isShapeOnly()) {
      return Widths.of(
          limitByRatio(Math.max(edges.sum(Axis.X), Pixels.or(baseWidth, 0) - margin.sum(Axis.X))));
    }
    Widths own = ownWidths(height);
    return hasRatio() ? new Widths(limitByRatio(own.min()), limitByRatio(own.max())) : own;
  }

  private Widths ownWidths(double height) {
    return box.contentWidths(height - edges.sum(Axis.Y)).plus(edges.sum(Axis.X));
  }

  /** Whether content that is too large for the aspect ratio makes the box larger. */
  private boolean growsToContent(Axis axis) {
    return !isReplaced() && style.minSize(axis).isAuto() && !box.isScrollContainer();
  }

  /** What the box adds to the widths of its container's content, with its margins. */
  public Widths contribution() {
    Length size = style.size(Axis.X);
    double width = resolveWidth(size);
    Widths widths = Pixels.isKnown(width) ? Widths.of(width) : contentWidths();
    // A picture or a control whose width is a percentage gives way when there is no room.
    boolean gives =
        isCompressible() && (size.hasPercentage() || style.maxSize(Axis.X).hasPercentage());
    double min = minWidth();
    double max = maxWidth();
    return new Widths(
            gives ? min : Pixels.clamp(widths.min(), min, max),
            Pixels.clamp(widths.max(), min, max))
        .plus(margin.sum(Axis.X));
  }

  /**
   * The width where the margin box has so much room.
   *
   * @param stretch whether {@code auto} fills the room, rather than fitting the content
   */
  public double width(double room, boolean stretch) {
    double inner = room - margin.sum(Axis.X);
    Length size = style.size(Axis.X);
    double width =
        size.type == Length.Type.FIT_CONTENT
            ? contentWidths().fit(inner)
            : size.type == Length.Type.STRETCH ? inner : resolveWidth(size);
    if (!Pixels.isKnown(width)) {
      width = stretch ? inner : contentWidths().fit(inner);
    }
    return clampWidth(width);
  }

  /**
   * The width in a place where an ordinary block fills the room, and a picture or a table does not.
   */
  public double blockWidth(double room) {
    if (isReplaced() || box.kind == BoxKind.TABLE || box.legend || box.is("button")) {
      return width(room, false);
    } else if (hasRatio() && style.size(Axis.X).isAuto()) {
      return Pixels.isKnown(definiteHeight())
          ? width(room, false)
          : clampWidth(limitByRatio(room - margin.sum(Axis.X)));
    }
    return width(room, true);
  }

  // Heights

  /**
   * The height that the box would have at a width, whatever its own {@code height} and limits say.
   */
  public double contentHeight(double width) {
    double own = style.containedSize(Axis.Y) + edges.sum(Axis.Y);
    if (hasRatio() && !growsToContent(Axis.Y)) {
      return transfer(Axis.Y, width);
    } else if (!Pixels.isKnown(own)) {
      own = box.measure(Constraints.ofWidth(width, padding)).height();
    }
    return hasRatio() ? Math.max(own, transfer(Axis.Y, width)) : own;
  }

  /** The constraints for a width, with the height that is imposed or that the style gives. */
  public Constraints constraints(double width) {
    double min = minHeight(width);
    double max = maxHeight(width);
    double height = Pixels.or(imposedHeight, resolve(Axis.Y, style.size(Axis.Y), baseHeight));
    boolean isMinimum = box.kind == BoxKind.TABLE;
    if (!Pixels.isKnown(height) && hasRatio()) {
      height = transfer(Axis.Y, width);
      isMinimum = growsToContent(Axis.Y);
    }
    height = Pixels.clamp(height, min, max);
    double inner = height - edges.sum(Axis.Y);
    if (!Pixels.isKnown(height)) {
      height = Pixels.clamp(style.containedSize(Axis.Y) + edges.sum(Axis.Y), min, max);
      inner = passesHeightOn() ? baseHeight : inner;
      min = Math.max(min, Pixels.or(quirkyMinHeight(), 0));
      inner = Pixels.or(quirkyMinHeight() - edges.sum(Axis.Y), inner);
    }
    if (box.kind == BoxKind.TABLE && Pixels.isKnown(imposedHeight)) {
      height = Math.max(height, contentHeight(width));
    } else if (isMinimum) {
      double limit = box.kind == BoxKind.TABLE ? Pixels.UNLIMITED : max;
      return new Constraints(
          width, Pixels.UNKNOWN, Pixels.or(height, min), limit, inner, padding, List.of());
    }
    // A minimum that only covers the edges says nothing, and leaving it out lets more layouts
    // match.
    boolean free = Pixels.isKnown(height) || min <= edges.sum(Axis.Y);
    return new Constraints(
        width,
        height,
        free ? 0 : min,
        Pixels.isKnown(height) ? Pixels.UNLIMITED : Math.max(min, max),
        inner,
        padding,
        List.of());
  }

  /** Whether percentages inside look past this box for a height, as they do in quirks mode. */
  private boolean passesHeightOn() {
    return box.scene.hasQuirks() && box.kind == BoxKind.BLOCK && !box.isAbsolute();
  }

  /** In quirks mode the root and the body fill the viewport. */
  private double quirkyMinHeight() {
    boolean fills =
        box.scene.hasQuirks()
            && (box.is("html") || box.is("body"))
            && !box.isAbsolute()
            && !box.isFloat()
            && !box.isInlineLevel();
    return fills ? baseHeight - margin.sum(Axis.Y) : Pixels.UNKNOWN;
  }

  // Placing

  /** The margins, with those that are {@code auto} along an axis sharing the free room. */
  public Sides withAutoMargins(Sides margins, Axis axis, double free) {
    boolean start = style.margin.get(axis.start()).isAuto();
    boolean end = style.margin.get(axis.end()).isAuto();
    if (free <= 0 || (!start && !end)) {
      return margins;
    }
    double share = start && end ? free / 2 : free;
    return margins.with(axis, start ? share : margins.start(axis), end ? share : margins.end(axis));
  }

  /** How far {@code position: relative} moves a box in a containing block of this size. */
  public static double relativeOffset(Box box, Axis axis, double base) {
    if (box.style.position != Position.RELATIVE) {
      return 0;
    }
    double start = box.style.offsets.get(axis.start()).resolve(base);
    double end = -box.style.offsets.get(axis.end()).resolve(base);
    boolean fromEnd = box.parent != null && box.parent.style.start(axis) == 1;
    return Pixels.or(fromEnd ? Pixels.or(end, start) : Pixels.or(start, end), 0);
  }

  /**
   * Puts the corner of the border box at a point of the container, and applies any relative offset.
   */
  public void place(Box container, double x, double y, Constraints constraints, Sides usedMargin) {
    box.place(
        container,
        x + relativeOffset(box, Axis.X, baseWidth),
        y + relativeOffset(box, Axis.Y, baseHeight),
        constraints);
    box.margin = usedMargin;
  }
}
