package dev.pollard.layout.flow;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.FloatArea;
import dev.pollard.layout.box.Margin;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.StaticPosition;
import dev.pollard.layout.style.Alignment;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.FloatSide;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;
import java.util.ArrayList;
import java.util.List;

/** Stacks the blocks, lines and floats of one block container from the top down. */
public final class Flow {
  public final Box box;
  public final Band content;
  private final double innerHeight;
  public final Floats floats;

  /** The bottom of the last content, without the margins after it. */
  private double y;

  private Margin pending = Margin.ZERO;

  /** Whether the pending margins still adjoin the top margin of the box, and so lie outside it. */
  private boolean atTop;

  private Margin escapedTop = Margin.ZERO;
  private double firstBaseline = Pixels.UNKNOWN;
  private double lastBaseline = Pixels.UNKNOWN;
  private boolean hasLines;
  private double linesBottom;
  private boolean usesHeight;

  /** Under a {@code line-clamp}, the bottoms of the lines that it shows and of one more. */
  private final List<Double> lineBottoms = new ArrayList<>(0);

  public Flow(Box box, Constraints constraints) {
    this.box = box;
    Sides edges = box.border.plus(constraints.padding());
    content = new Band(edges.left(), Math.max(edges.left(), constraints.width() - edges.right()));
    innerHeight = constraints.innerHeight();
    floats = new Floats(content, constraints.floats());
    y = edges.top();
    atTop = y == 0 && !isIndependent(box);
  }

  /** A copy, which can go on from where the other is now. See {@link #holdsFor} on the height. */
  public Flow(Flow other, double innerHeight) {
    this.innerHeight = innerHeight;
    box = other.box;
    content = other.content;
    usesHeight = other.usesHeight;
    floats = new Floats(other.floats);
    y = other.y;
    pending = other.pending;
    atTop = other.atTop;
    escapedTop = other.escapedTop;
    firstBaseline = other.firstBaseline;
    lastBaseline = other.lastBaseline;
    hasLines = other.hasLines;
    linesBottom = other.linesBottom;
    lineBottoms.addAll(other.lineBottoms);
  }

  /** Whether the box keeps its floats and margins to itself, and keeps out those of others. */
  public static boolean isIndependent(Box box) {
    Box parent = box.parent;
    return box.kind != BoxKind.BLOCK
        || parent == null
        || parent.parent == null
        || parent.kind == BoxKind.FLEX
        || parent.kind == BoxKind.GRID
        || box.style.isolatesFlow
        || box.isInlineLevel()
        || box.isForeignObject()
        || box.legend
        || box.isFloat()
        || box.isAbsolute()
        || box.isScrollContainer()
        || box.is("button")
        || box.is("fieldset");
  }

  /** Whether the flow so far would be the same if percentages of height had another base. */
  public boolean holdsFor(double otherInnerHeight) {
    return !usesHeight || Double.compare(innerHeight, otherInnerHeight) == 0;
  }

  /** What a child's percentages of height refer to. */
  public double heightFor(Box child) {
    usesHeight |= child.style.usesHeight || box.scene.hasQuirks();
    return innerHeight;
  }

  public Sizing size(Box child) {
    return new Sizing(child, content.width(), heightFor(child));
  }

  /** Where the next line or float starts. */
  public double top() {
    return topAfter(pending);
  }

  private double topAfter(Margin margin) {
    return atTop ? y : y + margin.size();
  }

  /** Whether nothing that takes room has come yet. */
  public boolean isAtFirstLine() {
    return !hasLines && !Pixels.isKnown(firstBaseline);
  }

  /** Moves on to the bottom of content, before which these margins have collapsed. */
  private void advance(Margin before, double bottom) {
    if (atTop) {
      escapedTop = before;
      atTop = false;
    }
    y = bottom;
    pending = Margin.ZERO;
    floats.pass(y);
  }

  private void noteBaselines(double first, double last) {
    firstBaseline = Pixels.or(firstBaseline, first);
    lastBaseline = Pixels.or(last, lastBaseline);
  }

  public void addLine(double baseline, double bottom) {
    advance(pending, bottom);
    noteBaselines(baseline, baseline);
    linesBottom = Math.max(linesBottom, bottom);
    hasLines = true;
    countLine(bottom);
  }

  private void countLine(double bottom) {
    if (box.lineLimit > 0 && lineBottoms.size() <= box.lineLimit) {
      lineBottoms.add(bottom);
    }
  }

  /** Where the lowest line ends, or zero if there is none. */
  public double linesBottom() {
    return linesBottom;
  }

  /** Moves below the floats on a side, as {@code <br clear>} asks. */
  public void clear(FloatSide side) {
    y = Math.max(y, floats.bottom(side));
  }

  public void addAbsolute(Box child) {
    double start = box.style.start(Axis.X);
    child.staticPosition =
        new StaticPosition(content.left() + start * content.width(), top(), start, 0);
  }

  /** The constraints of a float, which give its size before it has a place. */
  public Constraints constraintsOfFloat(Sizing child) {
    return child.constraints(child.width(content.width(), false));
  }

  public void addFloat(Sizing child, double top) {
    Constraints constraints = constraintsOfFloat(child);
    Rect area =
        floats.place(
            child.style.floatSide == FloatSide.LEFT,
            constraints.width() + child.margin.sum(Axis.X),
            child.box.heightUnder(constraints) + child.margin.sum(Axis.Y),
            Math.max(top, floats.bottom(child.style.clear)));
    child.place(
        box,
        area.x() + child.margin.left(),
        area.y() + child.margin.top(),
        constraints,
        child.margin);
  }

  public void addBlock(Box block) {
    Sizing child = size(block);
    if (isIndependent(block)) {
      addBesideFloats(child);
    } else {
      addAroundFloats(child);
    }
  }

  /** Adds an ordinary block, which lies under the floats while its lines go around them. */
  private void addAroundFloats(Sizing child) {
    Constraints constraints = child.constraints(widthIn(child, content.width()));
    Sides margin = marginsIn(child, content.width(), constraints.width());
    double x = content.left() + margin.left();
    // Which floats reach the block depends on its top, and that on the margins inside it.
    Outcome outcome = child.box.measure(constraints);
    Margin before = pending.and(margin.top()).and(outcome.spill().top());
    double top = Math.max(topAfter(before), floats.bottom(child.style.clear));
    boolean cleared = top > topAfter(before);
    // Shortcut: an empty block has no lines, and many of them may stand beside many floats.
    List<FloatArea> around = child.box.children.isEmpty() ? List.of() : floats.seenFrom(x, top);
    if (!around.isEmpty()) {
      constraints = constraints.among(around);
      outcome = child.box.measure(constraints);
    }
    child.place(box, x, top, constraints, reported(child, margin));
    Outcome.Spill spill = outcome.spill();
    if (spill.empty() && !cleared) {
      pending = before.and(spill.bottom()).and(margin.bottom());
    } else {
      advance(cleared ? pending : before, top + outcome.height());
      pending = spill.bottom().and(margin.bottom());
    }
    for (FloatArea area : spill.floats()) {
      floats.add(area.moved(x, top));
    }
    for (double bottom : spill.lineBottoms()) {
      countLine(top + bottom);
    }
    noteBaselines(top + outcome.firstBaseline(), top + outcome.lastBaseline());
  }

  /** Adds an independent box, at the first height where the floats leave room for all of it. */
  private void addBesideFloats(Sizing child) {
    Margin before = pending.and(child.margin.top());
    double top = Math.max(topAfter(before), floats.bottom(child.style.clear));
    Band band = floats.band(top, 0);
    while (true) {
      // A margin may lie under a float.
      double left =
          Math.max(
              content.left(),
              band.left() > content.left() ? band.left() - child.margin.left() : band.left());
      double right =
          Math.min(
              content.right(),
              band.right() < content.right() ? band.right() + child.margin.right() : band.right());
      Constraints constraints = child.constraints(widthIn(child, right - left));
      Outcome outcome = child.box.measure(constraints);
      Band whole = floats.band(top, outcome.height());
      if (whole.width() < band.width()) {
        band = whole;
      } else if (floats.narrows(band) && constraints.width() > band.width() + Pixels.STEP) {
        top = floats.nextEdge(top);
        band = floats.band(top, 0);
      } else {
        Sides margin = marginsIn(child, right - left, constraints.width());
        child.place(box, left + margin.left(), top, constraints, reported(child, margin));
        advance(top > topAfter(before) ? pending : before, top + outcome.height());
        pending = Margin.ZERO.and(margin.bottom());
        boolean scrolls = child.box.kind == BoxKind.BLOCK && child.box.isScrollContainer();
        double last = scrolls ? outcome.height() + margin.bottom() : outcome.lastBaseline();
        noteBaselines(
            top + outcome.firstBaseline(),
            child.box.kind == BoxKind.TABLE ? Pixels.UNKNOWN : top + last);
        return;
      }
    }
  }

  private Alignment alignmentOf(Sizing child) {
    return child.style.item.self(Axis.X).or(box.style.justifyItems);
  }

  /** A block that {@code justify-self} aligns is only as wide as its content. */
  private double widthIn(Sizing child, double room) {
    return alignmentOf(child).stretches() ? child.blockWidth(room) : child.width(room, false);
  }

  /** The margins that make a block fill the room exactly. */
  private Sides marginsIn(Sizing child, double room, double width) {
    Sides margin = child.margin;
    double free = room - width - margin.sum(Axis.X);
    if (free == 0) {
      return margin;
    } else if (free > 0 && child.hasAutoMargin(Axis.X)) {
      return child.withAutoMargins(margin, Axis.X, free);
    }
    Alignment alignment = alignmentOf(child);
    double start = box.style.start(Axis.X);
    double share =
        switch (free > 0 && alignment.stretches() ? box.style.text.align : "") {
          case "-webkit-left" -> 0;
          case "-webkit-center" -> 0.5;
          case "-webkit-right" -> 1;
          default -> alignment.offset(free, Axis.X, start, start, child.style.start(Axis.X)) / free;
        };
    return margin.with(Axis.X, margin.left() + free * share, margin.right() + free * (1 - share));
  }

  /** Browsers report a margin that gave way as it was written. */
  private static Sides reported(Sizing child, Sides used) {
    return child.hasAutoMargin(Axis.X) && used.left() >= 0 && used.right() >= 0
        ? used
        : child.margin;
  }

  /** The height that the content and the edges need. */
  public double neededHeight(Constraints constraints) {
    double top = box.border.top() + constraints.padding().top();
    double bottom = marginsLeaveBelow(constraints) ? y : top();
    if (isIndependent(box)) {
      int shown = box.style.lineClamp;
      bottom =
          shown > 0 && lineBottoms.size() > shown
              ? lineBottoms.get(shown - 1)
              : Math.max(bottom, floats.bottom(FloatSide.BOTH));
    }
    return Math.max(top, bottom) + box.border.bottom() + constraints.padding().bottom();
  }

  private boolean marginsLeaveBelow(Constraints constraints) {
    return box.border.bottom() + constraints.padding().bottom() == 0 && !isIndependent(box);
  }

  /** Ends the flow. The baselines move down with the content by the shift. */
  public Outcome finish(Constraints constraints, double shift) {
    double needed = neededHeight(constraints);
    double height = constraints.heightFor(needed);
    Outcome.Spill spill = Outcome.Spill.NONE;
    if (!isIndependent(box)) {
      boolean leaves =
          !atTop
              && marginsLeaveBelow(constraints)
              && height == needed
              && !Pixels.isKnown(constraints.height());
      spill =
          new Outcome.Spill(
              atTop ? pending : escapedTop,
              leaves ? pending : Margin.ZERO,
              atTop && height == 0,
              floats.hangingBelow(height),
              List.copyOf(lineBottoms));
    }
    return new Outcome(height, firstBaseline + shift, lastBaseline + shift, spill);
  }
}
