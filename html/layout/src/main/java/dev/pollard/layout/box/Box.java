package dev.pollard.layout.box;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.font.Font;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.BoxStyle;
import dev.pollard.layout.style.FloatSide;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node of the box tree, with the place that layout has given it.
 *
 * <p>A parent <em>measures</em> a child as often as it needs to, and the answers are cached. Then
 * it <em>places</em> the child. The child's own children are only sure to be in place after {@link
 * #arrange}, which whoever reads geometry calls on the way down. So what nobody looks at costs
 * little.
 */
public final class Box {
  public final Scene scene;
  public final BoxKind kind;

  /** The element or text, or null for an anonymous box. A pseudo-element has its element here. */
  public @Nullable Node node;

  public BoxStyle style;
  public Font font;

  /** {@code before} or {@code after}, if this is such a pseudo-element. */
  public @Nullable String pseudo;

  /** The characters of a text box. */
  public String text = "";

  public NaturalSize natural = NaturalSize.NONE;

  /** The {@code line-clamp} of this box or of the nearest around it that has one, or zero. */
  public int lineLimit;

  /** Whether this is the legend that sits in the border of its fieldset. */
  public boolean legend;

  /** Whether the viewport has taken over this box's {@code overflow}. */
  public boolean lendsOverflow;

  // The tree

  public @Nullable Box parent;
  public final List<Box> children = new ArrayList<>(0);
  private int index;

  /**
   * The boxes of the elements with {@code display: contents} whose children are among this one's.
   */
  public List<Box> standIns = List.of();

  // The place

  /** The box from whose corner this one's place is measured. It is never an inline box. */
  public @Nullable Box container;

  public double x;
  public double y;
  public double width;
  public double height;
  public Sides margin = Sides.ZERO;
  public Sides border;
  public Sides padding = Sides.ZERO;

  /** How far down alignment has moved all the content. */
  public double contentShift;

  /** How much narrower a table is than it was laid out, because of collapsed columns. */
  public double collapsedWidth;

  /** The rectangles of an inline box or a text, which has no place of its own. */
  public List<Fragment> fragments = List.of();

  public StaticPosition staticPosition = StaticPosition.ORIGIN;

  // The caches

  public @Nullable FormattingContext context;
  public @Nullable Overflow overflow;
  private @Nullable Recent<Constraints, Outcome> outcomes;
  private @Nullable Recent<Double, Widths> widths;
  private @Nullable Constraints assigned;
  private @Nullable Constraints arrangedFor;
  private int unchangedChildren;

  public Box(Scene scene, BoxKind kind, @Nullable Node node, BoxStyle style, Font font) {
    this.scene = scene;
    this.kind = kind;
    this.node = node;
    this.style = style;
    this.font = font;
    lineLimit = style.lineClamp;
    border = kind.isTrack() ? Sides.ZERO : style.border;
  }

  /** Makes this the box of a pseudo-element. */
  public Box generatedBy(Element element, String name) {
    node = element;
    pseudo = name;
    return this;
  }

  public void add(Box child) {
    child.parent = this;
    child.index = children.size();
    child.lineLimit = child.style.lineClamp > 0 ? child.style.lineClamp : lineLimit;
    children.add(child);
  }

  public @Nullable Box lastChild() {
    return children.isEmpty() ? null : children.get(children.size() - 1);
  }

  /** The element whose own box this is. */
  public @Nullable Element element() {
    return pseudo == null && node instanceof Element element ? element : null;
  }

  /** Whether this is the box of the HTML element of that name. */
  public boolean is(String htmlName) {
    return Tree.is(element(), htmlName);
  }

  /** Whether this is the box of a {@code <foreignObject>} in a drawing. */
  public boolean isForeignObject() {
    return parent != null && parent.kind == BoxKind.REPLACED;
  }

  public boolean isAbsolute() {
    return style.isAbsolute();
  }

  public boolean isFloat() {
    return style.floatSide != FloatSide.NONE && kind != BoxKind.LINE_BREAK;
  }

  public boolean isInlineLevel() {
    if (node == null && kind != BoxKind.REPLACED && !kind.isFragmented()) {
      // An anonymous table is on a line only inside an inline box.
      return parent != null && parent.kind == BoxKind.INLINE;
    }
    return kind.isFragmented()
        || style.inlineLevel
        || (kind == BoxKind.REPLACED && style.kind.isTablePart());
  }

  public boolean isScrollContainer() {
    return parent == null || (style.scrolls && hasOwnOverflow());
  }

  public boolean clips(Axis axis) {
    return style.clips(axis) && hasOwnOverflow();
  }

  private boolean hasOwnOverflow() {
    return !lendsOverflow && !kind.isFragmented() && !kind.isTrack();
  }

  public double lineHeight() {
    return Pixels.or(style.text.lineHeight, font.lineSpacing());
  }

  /**
   * The distance of the box from the top of its container, with any shift of that one's content.
   */
  public double top() {
    return container == null || isAbsolute() ? y : y + container.contentShift;
  }

  /** The border box, from its own corner. */
  public Rect bounds() {
    return new Rect(0, 0, width - collapsedWidth, height);
  }

  public Rect paddingBox() {
    return border.inside(bounds());
  }

  public Rect contentBox() {
    return padding.inside(paddingBox());
  }

  // Layout

  /** The widths of the content, where its percentages of height refer to the one given. */
  public Widths contentWidths(double innerHeight) {
    double contained = style.containedSize(Axis.X);
    if (Pixels.isKnown(contained) && kind != BoxKind.TABLE) {
      return Widths.of(contained);
    }
    Recent<Double, Widths> known = widths == null ? null : widths.startingWith(innerHeight);
    FormattingContext own = Objects.requireNonNull(context);
    widths =
        known != null
            ? known
            : new Recent<>(innerHeight, scene.descend(() -> own.widths(innerHeight)), widths);
    return widths.value();
  }

  public Outcome measure(Constraints constraints) {
    Recent<Constraints, Outcome> known =
        outcomes == null ? null : outcomes.startingWith(constraints);
    outcomes = known != null ? known : new Recent<>(constraints, layOut(constraints), outcomes);
    return outcomes.value();
  }

  private Outcome layOut(Constraints constraints) {
    FormattingContext own = Objects.requireNonNull(context);
    arrangedFor = null;
    overflow = null;
    Outcome outcome = scene.descend(() -> own.layOut(constraints));
    arrangedFor = constraints;
    return style.containsLayout && kind != BoxKind.CELL
        ? new Outcome(outcome.height(), Pixels.UNKNOWN, Pixels.UNKNOWN)
        : outcome;
  }

  /** The height under these constraints. The content is laid out only if it has a say. */
  public double heightUnder(Constraints constraints) {
    return Pixels.isKnown(constraints.height())
        ? constraints.height()
        : measure(constraints).height();
  }

  /** Gives the box its place and its size. */
  public void place(@Nullable Box newContainer, double newX, double newY, Constraints constraints) {
    container = newContainer;
    x = newX;
    y = newY;
    width = constraints.width();
    height = heightUnder(constraints);
    padding = constraints.padding();
    assigned = constraints;
  }

  /** Puts the children where they belong, now that this box has been placed. */
  public void arrange() {
    Constraints wanted = assigned;
    if (wanted != null && wanted != arrangedFor && !wanted.equals(arrangedFor)) {
      layOut(wanted);
    }
  }

  /** What percentages of height in this box refer to, or unknown. */
  public double innerHeight() {
    return assigned == null ? Pixels.UNKNOWN : assigned.innerHeight();
  }

  // Changes

  /** Takes a style that {@link BoxStyle#buildsLike builds like} the present one. */
  public void setStyle(BoxStyle newStyle) {
    BoxStyle old = style;
    style = newStyle;
    if (kind == BoxKind.CONTENTS) {
      return;
    }
    invalidateOverflow();
    if (!newStyle.laysOutLike(old)) {
      font = scene.fonts.get(style.text.font);
      border = kind.isTrack() ? Sides.ZERO : style.border;
      invalidateFrom(0);
      // A flex or grid container aligns its absolute children by their styles.
      if (!isAbsolute()
          || (parent != null && (parent.kind == BoxKind.FLEX || parent.kind == BoxKind.GRID))) {
        invalidatePlace();
      }
    }
  }

  /** How many children at the start have not changed since this was last asked. */
  public int takeUnchangedChildren() {
    int count = unchangedChildren;
    unchangedChildren = children.size();
    return count;
  }

  /**
   * Drops what is known of this box and those around it, as its children from an index on have
   * changed.
   */
  public void invalidateFrom(int firstChanged) {
    Box box = this;
    int changed = firstChanged;
    while (true) {
      // Nothing outside depends on a box that nobody has measured, nor on an absolute one.
      boolean matters = box.context == null || box.outcomes != null || box.widths != null;
      box.forget(changed);
      if (!matters || box.isAbsolute() || box.parent == null) {
        box.invalidateOverflow();
        return;
      }
      changed = box.index;
      box = box.parent;
    }
  }

  private void forget(int firstChanged) {
    unchangedChildren = Math.min(unchangedChildren, firstChanged);
    outcomes = null;
    widths = null;
    arrangedFor = null;
    overflow = null;
  }

  /**
   * Gives a cell the borders that its table has worked out, in the course of the table's layout.
   */
  public void setBorder(Sides newBorder) {
    if (!border.equals(newBorder)) {
      border = newBorder;
      forget(0);
    }
  }

  /** Has the parent size and place this box again. */
  public void invalidatePlace() {
    if (parent != null) {
      parent.invalidateFrom(index);
    }
  }

  /** Drops what is known of the overflow of this box and those around it. */
  public void invalidateOverflow() {
    overflow = null;
    for (Box box = parent; box != null && box.overflow != null; box = box.parent) {
      box.overflow = null;
    }
  }
}
