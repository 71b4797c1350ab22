package dev.pollard.layout.inline;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Fragment;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.StaticPosition;
import dev.pollard.layout.flow.Band;
import dev.pollard.layout.flow.Flow;
import dev.pollard.layout.font.Font;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Side;
import dev.pollard.layout.style.Sides;
import dev.pollard.layout.style.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * <a href="https://drafts.csswg.org/css2/#line-height">Aligns the boxes of a line</a> with each
 * other, and gives them their places and fragments.
 */
final class LineSetter {
  private final Flow flow;

  /** Whether a box without text of its own leaves the height of the line alone. */
  private final boolean quirks;

  /** The block, and the inline boxes that are open in it. */
  private final List<LinePart> open = new ArrayList<>();

  private final List<LinePart> parts = new ArrayList<>();
  private final List<BaselineGroup> groups = new ArrayList<>();

  /** Whether the line has anything that gives it a height. */
  private boolean real;

  LineSetter(Flow flow) {
    this.flow = flow;
    quirks = flow.box.scene.mode != DocumentState.Mode.NO_QUIRKS;
  }

  /** Starts a line with the inline boxes that the last one left open. */
  private void start() {
    List<LinePart> carried = open.isEmpty() ? List.of() : List.copyOf(open.subList(1, open.size()));
    open.clear();
    parts.clear();
    groups.clear();
    real = false;
    groups.add(new BaselineGroup("baseline"));
    LinePart root = new LinePart(flow.box, groups.get(0));
    takeFontMetrics(root);
    if (!quirks || flow.box.style.marker != null) {
      root.count();
    }
    open.add(root);
    carried.forEach(part -> openInline(part.box));
  }

  /** Adds a block that interrupts inline boxes, each of which gets a fragment around it. */
  void setBlock(Box block) {
    start();
    flow.addBlock(block);
    for (LinePart part : parts) {
      addFragment(part, new Rect(flow.content.left(), block.y, flow.content.width(), block.height));
    }
    block.x += innermost().dx;
    block.y += innermost().dy;
  }

  void setLine(List<Piece> line, double top, Band band, double indent, boolean wrapped) {
    HorizontalAlignment.apply(line, flow.box.style, band, indent, wrapped);
    start();
    line.forEach(this::add);
    for (int i = open.size() - 1; i > 0; i--) {
      open.get(i - 1).cover(open.get(i).left, open.get(i).right);
    }
    double height = real ? heightOfLine() : 0;
    for (LinePart part : parts) {
      place(part, top, height);
    }
    if (real) {
      flow.addLine(top + groups.get(0).baseline(height), top + height);
    }
  }

  private double heightOfLine() {
    BaselineGroup main = groups.get(0);
    if (Double.isInfinite(main.above)) {
      main.above = 0;
      main.below = 0;
    }
    for (BaselineGroup group : groups) {
      double lack = Math.max(0, group.height() - main.height());
      main.above += group.align.equals("bottom") ? lack : 0;
      main.below += group.align.equals("bottom") ? 0 : lack;
    }
    return main.height();
  }

  private LinePart innermost() {
    return open.get(open.size() - 1);
  }

  private void add(Piece piece) {
    switch (piece.kind) {
      case OPEN -> coverEdge(openInline(piece.box), piece);
      case CLOSE -> {
        LinePart closed = open.remove(open.size() - 1);
        coverEdge(closed, piece);
        innermost().cover(closed.left, closed.right);
      }
      case WORD, SPACE, BREAK -> addText(piece);
      case ATOM -> addAtom(piece);
      case ABSOLUTE, FLOAT -> {
        LinePart part = addPart(piece.box);
        part.first = piece;
        // A block that is out of the flow would have gone below what is on the line so far.
        part.drop = real ? 1 : 0;
      }
      case BLOCK -> throw new IllegalStateException("A block is never on a line");
    }
    if (piece.kind != Piece.Kind.OPEN) {
      innermost().cover(piece.x, piece.x + piece.width);
    }
  }

  private LinePart addPart(Box box) {
    LinePart parent = innermost();
    LinePart part = new LinePart(box, parent.group);
    part.drop = parent.drop;
    part.dx = parent.dx;
    part.dy = parent.dy;
    parts.add(part);
    return part;
  }

  private LinePart openInline(Box box) {
    LinePart part = addPart(box);
    part.dx += Sizing.relativeOffset(box, Axis.X, flow.content.width());
    part.dy += Sizing.relativeOffset(box, Axis.Y, flow.heightFor(box));
    box.margin = box.style.margin.resolve(flow.content.width());
    box.padding = box.style.padding.resolve(flow.content.width());
    takeFontMetrics(part);
    align(part);
    if (!quirks) {
      part.count();
    }
    open.add(part);
    return part;
  }

  /** Extends an inline box over its border and padding at one end. */
  private void coverEdge(LinePart part, Piece edge) {
    Side side = Pieces.sideOf(edge.kind, flow.box);
    double margin = part.box.margin.get(side);
    double left = edge.x + (side == Side.LEFT ? margin : 0);
    double right = left + edge.width - margin;
    part.cover(left, right);
    // What is inside may stick out, through a negative margin.
    part.left = side == Side.LEFT && !flow.box.style.rtl ? left : part.left;
    part.right =
        side == Side.RIGHT && !flow.box.style.rtl ? Math.max(right, part.left) : part.right;
    if (edge.width != 0) {
      real = true;
      part.count();
    }
  }

  private void addText(Piece piece) {
    if (piece.kind == Piece.Kind.SPACE && piece.from == piece.to) {
      return;
    }
    LinePart parent = innermost();
    if (piece.kind != Piece.Kind.BREAK || Double.isInfinite(parent.group.above)) {
      parent.count();
    }
    real = true;
    LinePart part = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (part == null || part.box != piece.box) {
      part = addPart(piece.box);
      part.first = piece;
    }
    part.to = piece.to;
    part.cover(piece.x, piece.x + piece.width);
  }

  private void addAtom(Piece piece) {
    Box box = piece.box;
    Sides margin = Objects.requireNonNull(piece.sizing).margin;
    Outcome outcome = box.measure(Objects.requireNonNull(piece.constraints));
    double baseline = outcome.firstBaseline();
    if (box.kind == BoxKind.BLOCK) {
      baseline =
          box.isScrollContainer() && !box.is("button") ? Pixels.UNKNOWN : outcome.lastBaseline();
    }
    double height = outcome.height() + margin.sum(Axis.Y);
    LinePart part = addPart(box);
    part.first = piece;
    part.above = Pixels.or(margin.top() + baseline, height);
    part.below = height - part.above;
    align(part);
    part.count();
    real = true;
  }

  private static void takeFontMetrics(LinePart part) {
    Font font = part.box.font;
    double height = part.box.lineHeight();
    part.above = font.ascent() + Math.floor((height - font.ascent() - font.descent()) / 2);
    part.below = height - part.above;
  }

  /** Applies {@code vertical-align} to a part, within the innermost open box. */
  private void align(LinePart part) {
    Box parent = innermost().box;
    TextStyle style = part.box.style.text;
    double parentSize = parent.style.text.font.size();
    switch (style.verticalAlign) {
      case "baseline" -> {}
      case "top", "bottom" -> {
        part.group = new BaselineGroup(style.verticalAlign);
        part.drop = 0;
        groups.add(part.group);
      }
      case "sub" -> part.drop += Pixels.snap(parentSize / 5 + 1);
      case "super" -> part.drop -= Pixels.snap(parentSize / 3 + 1);
      case "middle" ->
          part.drop += Pixels.snap((part.above - part.below - parent.font.xHeight()) / 2);
      case "-webkit-baseline-middle" -> part.drop += (part.above - part.below) / 2;
      case "text-top" -> part.drop += part.above - parent.font.ascent();
      case "text-bottom" -> part.drop += parent.font.descent() - part.below;
      default -> part.drop -= style.raise.orZero(part.box.lineHeight());
    }
  }

  private void place(LinePart part, double top, double lineHeight) {
    Box box = part.box;
    Piece piece = part.first;
    double baseline = top + part.group.baseline(lineHeight) + part.drop;
    if (piece == null || box.kind.isFragmented()) {
      Sides edges = box.kind == BoxKind.INLINE ? box.border.plus(box.padding) : Sides.ZERO;
      double left = Double.isInfinite(part.left) ? flow.content.left() : Pixels.snap(part.left);
      double right = left + Math.max(0, Pixels.snapUp(part.right - part.left));
      addFragment(
          part,
          real
              ? Rect.between(
                  left,
                  baseline - box.font.ascent() - edges.top(),
                  right,
                  baseline + box.font.descent() + edges.bottom())
              : new Rect(left, top, 0, 0));
    } else if (piece.sizing != null && piece.constraints != null) {
      Sides margin = piece.sizing.margin;
      double x = Pixels.snap(piece.x) + margin.left() + part.dx;
      piece.sizing.place(
          flow.box, x, baseline - part.above + margin.top() + part.dy, piece.constraints, margin);
    } else if (piece.kind == Piece.Kind.FLOAT) {
      box.x += part.dx;
      box.y += part.dy;
    } else {
      double start = flow.box.style.start(Axis.X);
      box.staticPosition =
          box.style.wasInline
              ? new StaticPosition(piece.x + part.dx, top + part.dy, start, 0)
              : new StaticPosition(
                  flow.content.left() + start * flow.content.width(),
                  top + part.drop * lineHeight,
                  start,
                  0);
    }
  }

  private void addFragment(LinePart part, Rect rect) {
    Box box = part.box;
    Fragment fragment =
        new Fragment(
            rect.moved(part.dx, part.dy), part.first == null ? 0 : part.first.from, part.to);
    if (box.fragments.isEmpty()) {
      box.fragments = new ArrayList<>(1);
    }
    box.fragments.add(fragment);
  }
}
