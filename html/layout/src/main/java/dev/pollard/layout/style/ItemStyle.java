package dev.pollard.layout.style;

import dev.pollard.html.internal.css.values.Longhand;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The properties by which a box takes its place in a flex or grid container. */
public final class ItemStyle {
  private static final Longhand ORDER = Properties.named("order");
  private static final Longhand GROW = Properties.named("flex-grow");
  private static final Longhand SHRINK = Properties.named("flex-shrink");
  private static final Longhand BOX_FLEX = Properties.named("-webkit-box-flex");
  private static final Longhand BASIS = Properties.named("flex-basis");
  private static final Longhand JUSTIFY = Properties.named("justify-self");
  private static final Longhand ALIGN = Properties.named("align-self");
  private static final List<Longhand> LINES =
      Stream.of("row-start", "column-end", "row-end", "column-start")
          .map(name -> Properties.named("grid-" + name))
          .toList();

  public final int order;
  public final double grow;
  public final double shrink;

  /** What stands for both factors in a {@code -webkit-box}. */
  public final double boxFlex;

  public final Length basis;
  private final Alignment justify;
  private final Alignment align;
  private final GridLine[] lines = new GridLine[4];

  ItemStyle(Properties style) {
    order = (int) style.get(ORDER).number();
    grow = style.get(GROW).number();
    shrink = style.get(SHRINK).number();
    boxFlex = Math.max(0, style.get(BOX_FLEX).number());
    basis = style.length(BASIS);
    justify = Alignment.of(style.text(JUSTIFY));
    align = Alignment.of(style.text(ALIGN));
    Arrays.setAll(lines, i -> GridLine.of(style.get(LINES.get(i))));
  }

  /** {@code justify-self} or {@code align-self}. */
  public Alignment self(Axis axis) {
    return axis.of(justify, align);
  }

  /** The grid line at one side, where the left stands for the first column. */
  @SuppressWarnings("EnumOrdinal") // The lines are in the order of the sides.
  public GridLine line(Side side) {
    return lines[side.ordinal()];
  }
}
