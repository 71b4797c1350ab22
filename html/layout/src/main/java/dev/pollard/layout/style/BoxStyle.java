package dev.pollard.layout.style;

import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What layout needs of one computed style. It is made once for all the elements that share that.
 */
public final class BoxStyle {
  public static final Longhand DISPLAY = Properties.named("display");
  private static final Longhand POSITION = Properties.named("position");
  private static final Longhand OVERLAY = Properties.named("overlay");
  private static final Longhand DIRECTION = Properties.named("direction");
  private static final Longhand FLOAT = Properties.named("float");
  private static final Longhand CLEAR = Properties.named("clear");
  private static final Longhand BOX_SIZING = Properties.named("box-sizing");
  private static final Longhand ASPECT_RATIO = Properties.named("aspect-ratio");
  private static final Longhand OVERFLOW_X = Properties.named("overflow-x");
  private static final Longhand OVERFLOW_Y = Properties.named("overflow-y");
  private static final Longhand CONTAIN = Properties.named("contain");
  private static final Longhand CONTAINER_TYPE = Properties.named("container-type");
  private static final Longhand CONTENT_VISIBILITY = Properties.named("content-visibility");
  private static final Longhand ALIGN_CONTENT = Properties.named("align-content");
  private static final Longhand JUSTIFY_ITEMS = Properties.named("justify-items");
  private static final Longhand APPEARANCE = Properties.named("appearance");
  private static final Longhand LINE_CLAMP = Properties.named("-webkit-line-clamp");
  private static final Longhand WILL_CHANGE = Properties.named("will-change");
  private static final Longhand TRANSFORM_STYLE = Properties.named("transform-style");
  private static final List<Longhand> SIZES =
      named("width height min-width min-height max-width max-height");
  private static final List<Longhand> TRANSFORMS = named("transform translate rotate scale");
  private static final List<Longhand> EFFECTS = named("perspective filter backdrop-filter");
  private static final List<Longhand> MARGINS = Properties.forSides("margin-*");
  private static final List<Longhand> PADDINGS = Properties.forSides("padding-*");
  private static final List<Longhand> BORDERS = Properties.forSides("border-*-width");
  private static final List<Longhand> OFFSETS = Properties.forSides("*");
  private static final List<Longhand> SCROLL_MARGINS = Properties.forSides("scroll-margin-*");
  private static final List<Longhand> SCROLL_PADDINGS = Properties.forSides("scroll-padding-*");

  /** The source, for the properties that do not move other boxes. */
  public final ComputedStyle computed;

  public final String display;
  public final BoxKind kind;
  public final boolean inlineLevel;
  public final Position position;

  /** Whether this is a modal dialog or an open popover, which no ancestor contains or covers. */
  public final boolean inTopLayer;

  public final boolean rtl;
  public final FloatSide floatSide;
  public final FloatSide clear;
  public final SideLengths margin;
  public final SideLengths padding;
  public final Sides border;
  public final SideLengths offsets;
  public final boolean borderBox;

  /** Whether the size or the place depends on the height of the containing block. */
  public final boolean usesHeight;

  /** Whether an absolute box would have been on a line, had it been in the flow. */
  public final boolean wasInline;

  /** Width over height, or unknown. */
  public final double ratio;

  /** Whether a picture's own ratio comes before {@link #ratio}. */
  public final boolean prefersNaturalRatio;

  public final boolean scrolls;

  /** Whether the floats and margins inside stay inside. */
  public final boolean isolatesFlow;

  public final boolean hidesContent;
  public final boolean transformed;

  /** Whether this is the containing block even of fixed descendants. */
  public final boolean containsFixed;

  public final boolean containsLayout;
  public final boolean nativeAppearance;

  /** How many lines are shown, or zero for all. */
  public final int lineClamp;

  public final Alignment alignContent;
  public final Alignment justifyItems;

  /** The {@code list-style-type} of a list item that has a marker, and otherwise null. */
  public final @Nullable Value marker;

  public final boolean markerInside;
  public final TextStyle text;
  public final ItemStyle item;
  public final TableStyle table;

  private final Length[] sizes = new Length[6];
  private final boolean clipsX;
  private final boolean clipsY;
  private final double containedWidth;
  private final double containedHeight;
  private final @Nullable ContainerStyle container;
  private final List<Value> readings;
  private @Nullable BoxStyle anonymous;

  private BoxStyle(ComputedStyle computed) {
    this.computed = computed;
    Properties style = new Properties(computed);
    display = style.text(DISPLAY);
    int clamp =
        display.startsWith("-webkit-") || display.equals("flow-root") ? lineClamp(style) : 0;
    lineClamp = clamp;
    kind = clamp > 0 ? BoxKind.BLOCK : BoxKind.of(display);
    inlineLevel = kind == BoxKind.INLINE || display.contains("inline") || display.equals("math");
    position = Position.of(style.text(POSITION));
    inTopLayer = isAbsolute() && style.get(OVERLAY).is("auto");
    rtl = style.get(DIRECTION).is("rtl");
    floatSide = FloatSide.of(style.text(FLOAT), rtl);
    clear = FloatSide.of(style.text(CLEAR), rtl);
    margin = new SideLengths(style, MARGINS);
    padding = new SideLengths(style, PADDINGS);
    border = new SideLengths(style, BORDERS).resolve(0);
    offsets = new SideLengths(style, OFFSETS);
    Arrays.setAll(sizes, i -> style.length(SIZES.get(i)));
    usesHeight =
        offsets.hasPercentage()
            || isRelative(size(Axis.Y))
            || isRelative(minSize(Axis.Y))
            || isRelative(maxSize(Axis.Y));
    wasInline = isAbsolute() && computed.specifiedDisplay().contains("inline");
    borderBox = style.get(BOX_SIZING).is("border-box");
    Value aspect = style.get(ASPECT_RATIO);
    ratio = aspect.is("auto") ? Pixels.UNKNOWN : ratio(aspect);
    prefersNaturalRatio = aspect.text().contains("auto");

    String overflowX = style.text(OVERFLOW_X);
    String contain = style.text(CONTAIN);
    String containerType = style.text(CONTAINER_TYPE);
    String visibility = style.text(CONTENT_VISIBILITY);
    hidesContent = visibility.equals("hidden");
    boolean containsContent =
        contain.equals("strict") || contain.equals("content") || !visibility.equals("visible");
    boolean containsPaint = containsContent || contain.contains("paint");
    boolean containsWidth =
        hidesContent
            || contain.equals("strict")
            || contain.contains("size")
            || containerType.contains("size");
    boolean containsHeight =
        hidesContent
            || contain.equals("strict")
            || contain.startsWith("size")
            || containerType.startsWith("size");
    containedWidth =
        containsWidth ? containedSize(style.get("contain-intrinsic-width")) : Pixels.UNKNOWN;
    containedHeight =
        containsHeight ? containedSize(style.get("contain-intrinsic-height")) : Pixels.UNKNOWN;
    containsLayout = containsContent || contain.contains("layout");
    scrolls = !overflowX.equals("visible") && !overflowX.equals("clip");
    clipsX = containsPaint || !overflowX.equals("visible");
    clipsY = !style.get(OVERFLOW_Y).is("visible") || containsPaint;
    transformed = hasAny(TRANSFORMS);
    containsFixed =
        transformed
            || containsLayout
            || containsPaint
            || hasAny(EFFECTS)
            || computed.get(TRANSFORM_STYLE).is("preserve-3d")
            || willChange(TRANSFORMS)
            || willChange(EFFECTS);
    alignContent = Alignment.of(style.text(ALIGN_CONTENT));
    justifyItems = Alignment.of(style.text(JUSTIFY_ITEMS));
    isolatesFlow =
        containsLayout
            || containsPaint
            || containerType.contains("size")
            || clamp > 0
            || display.contains("flow-root")
            || !alignContent.is(Alignment.Keyword.NORMAL);
    nativeAppearance = !style.get(APPEARANCE).is("none");

    Value type = display.contains("list-item") ? style.get("list-style-type") : null;
    marker = type == null || type.is("none") ? null : type;
    markerInside = marker != null && (inlineLevel || style.get("list-style-position").is("inside"));
    text = new TextStyle(style);
    item = new ItemStyle(style);
    // An anonymous table inherits its spacing, as from a <table> with display: block.
    table =
        kind == BoxKind.TABLE || kind.isTablePart()
            ? TableStyle.of(style)
            : computed.isAnonymous() ? TableStyle.inherited(style) : TableStyle.PLAIN;
    container =
        kind == BoxKind.FLEX || kind == BoxKind.GRID ? new ContainerStyle(style, display) : null;
    readings = style.readings();
  }

  public static BoxStyle of(ComputedStyle computed) {
    return computed.derived(BoxStyle.class, BoxStyle::new);
  }

  private static List<Longhand> named(String names) {
    return Arrays.stream(names.split(" ")).map(Properties::named).toList();
  }

  private static boolean isRelative(Length length) {
    return length.hasPercentage() || length.type == Length.Type.STRETCH;
  }

  private static int lineClamp(Properties style) {
    Value lines = style.get(LINE_CLAMP);
    return lines.isNumber() && style.get("-webkit-box-orient").is("vertical")
        ? (int) lines.number()
        : 0;
  }

  private static double ratio(Value value) {
    double[] terms =
        value.parts().stream().filter(Value::isNumber).mapToDouble(Value::number).toArray();
    double ratio = terms.length == 0 ? 0 : terms[0] / (terms.length > 1 ? terms[1] : 1);
    return ratio > 0 && Double.isFinite(ratio) ? ratio : Pixels.UNKNOWN;
  }

  private static double containedSize(Value value) {
    List<Value> parts = value.parts();
    return Length.of(parts.get(parts.size() - 1)).orZero(0);
  }

  private boolean hasAny(List<Longhand> properties) {
    for (Longhand property : properties) {
      if (!computed.get(property).is("none")) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code will-change} names one of the properties, which then acts as if it were set. */
  public boolean willChange(List<Longhand> properties) {
    Value names = computed.get(WILL_CHANGE);
    return !names.is("auto")
        && names.parts().stream()
            .map(name -> PropertyTable.find(name.text()))
            .anyMatch(named -> named instanceof Longhand longhand && properties.contains(longhand));
  }

  public Length size(Axis axis) {
    return axis.of(sizes[0], sizes[1]);
  }

  public Length minSize(Axis axis) {
    return axis.of(sizes[2], sizes[3]);
  }

  public Length maxSize(Axis axis) {
    return axis.of(sizes[4], sizes[5]);
  }

  public boolean clips(Axis axis) {
    return axis == Axis.X ? clipsX : clipsY;
  }

  /** The size that the content counts as under size containment, and otherwise unknown. */
  public double containedSize(Axis axis) {
    return axis.pick(containedWidth, containedHeight);
  }

  public boolean isAbsolute() {
    return position == Position.ABSOLUTE || position == Position.FIXED;
  }

  /** Where the start of an axis lies: 0 at the left or top, and 1 at the right. */
  public double start(Axis axis) {
    return rtl && axis == Axis.X ? 1 : 0;
  }

  /** Only a flex or grid container has this. */
  public ContainerStyle container() {
    return Objects.requireNonNull(container);
  }

  public SideLengths scrollMargin() {
    return new SideLengths(new Properties(computed), SCROLL_MARGINS);
  }

  public SideLengths scrollPadding() {
    return new SideLengths(new Properties(computed), SCROLL_PADDINGS);
  }

  /** The style of the text and the anonymous boxes inside a box with this one. */
  public BoxStyle anonymous() {
    if (anonymous == null) {
      anonymous = of(computed.anonymous());
    }
    return anonymous;
  }

  /**
   * Whether an element has the same boxes, with the same roles in their parents, with either style.
   */
  public boolean buildsLike(BoxStyle other) {
    return kind == other.kind
        && display.equals(other.display)
        && isAbsolute() == other.isAbsolute()
        && wasInline == other.wasInline
        && floatSide == other.floatSide
        && lineClamp == other.lineClamp
        && markerInside == other.markerInside
        && Objects.equals(marker, other.marker);
  }

  /**
   * Whether a box would have the same size and place, and so would all in it, with either style.
   */
  public boolean laysOutLike(BoxStyle other) {
    return this == other
        || (containsFixed == other.containsFixed && readings.equals(other.readings));
  }
}
