package dev.pollard.layout.inline;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.flow.Band;
import dev.pollard.layout.flow.Flow;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.FloatSide;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayList;
import java.util.List;

/**
 * Fills lines with a run of inline content, one chunk at a time. A chunk is what no break may part.
 */
public final class LineBreaker {
  private final Flow flow;
  private final List<Piece> pieces;
  private final LineSetter setter;

  /** The first piece that is on no line yet. */
  private int next;

  // The line that is being filled
  private List<Piece> line = new ArrayList<>();
  private final List<Sizing> waitingFloats = new ArrayList<>(0);
  private double top;
  private Band band;
  private double indent;
  private double used;
  private boolean hasContent;

  private LineBreaker(Flow flow, List<Box> run) {
    this.flow = flow;
    pieces = Pieces.of(flow.box, run, flow.content.width(), this::dropFragments);
    setter = new LineSetter(flow);
    band = flow.content;
    for (Piece piece : pieces) {
      if (piece.kind == Piece.Kind.ATOM) {
        Sizing atom = flow.size(piece.box);
        piece.sizing = atom;
        piece.constraints = atom.constraints(atom.width(flow.content.width(), false));
        piece.width = piece.constraints.width() + atom.margin.sum(Axis.X);
      }
    }
  }

  private void dropFragments(Box box) {
    if (box.kind.isFragmented()) {
      box.container = flow.box;
      box.fragments = List.of();
      box.overflow = null;
    }
  }

  /** Adds the lines of some children of the flow's box. */
  public static void layOut(Flow flow, List<Box> run) {
    LineBreaker breaker = new LineBreaker(flow, run);
    while (breaker.next < breaker.pieces.size()) {
      breaker.addLine();
    }
  }

  private void addLine() {
    if (pieces.get(next).kind == Piece.Kind.BLOCK) {
      setter.setBlock(pieces.get(next++).box);
      return;
    }
    line = new ArrayList<>();
    moveTo(flow.top());
    indent = flow.isAtFirstLine() ? flow.box.style.text.indent.orZero(flow.content.width()) : 0;
    used = indent;
    hasContent = false;
    boolean full = false;
    while (!full && next < pieces.size() && !isOver()) {
      full = !addChunk();
    }
    setter.setLine(line, top, band, indent, full);
    waitingFloats.forEach(child -> flow.addFloat(child, flow.top()));
    waitingFloats.clear();
    for (Piece piece : line) {
      if (piece.box.kind == BoxKind.LINE_BREAK) {
        flow.clear(piece.box.style.clear);
      }
    }
  }

  /** Whether the line has had a forced break, or a block comes next. */
  private boolean isOver() {
    if (!line.isEmpty() && line.get(line.size() - 1).kind == Piece.Kind.BREAK) {
      while (next < pieces.size() && pieces.get(next).kind == Piece.Kind.CLOSE) {
        line.add(pieces.get(next++));
      }
      return true;
    }
    return pieces.get(next).kind == Piece.Kind.BLOCK;
  }

  private void moveTo(double y) {
    top = y;
    band = flow.floats.band(top, flow.box.lineHeight());
  }

  /** Takes the next chunk, or a part of it. Returns false if the line is full. */
  private boolean addChunk() {
    if (pieces.get(next).kind == Piece.Kind.FLOAT) {
      take(next + 1);
      return true;
    }
    int end = next;
    double width = 0;
    double hanging = 0;
    double height = 0;
    boolean isContent = false;
    // A chunk that is too long for any line is not measured further, so cutting it stays linear.
    while (end < pieces.size()
        && (end == next || !endsChunk(end))
        && (!isContent || width - hanging <= flow.content.width() - indent || !cuts(end))) {
      Piece piece = pieces.get(end++);
      piece.reach(used + width, flow.box);
      width += piece.width;
      hanging = piece.hangs() ? hanging + piece.width : piece.isContent() ? 0 : hanging;
      isContent |= piece.isContent();
      height =
          piece.constraints != null && flow.floats.bottom(FloatSide.BOTH) > top
              ? piece.box.heightUnder(piece.constraints)
              : height;
    }
    width -= hanging;
    if (isContent && !fits(width)) {
      if (hasContent && pieces.get(next).startsChunk) {
        return false;
      }
      while (!hasContent
          && !fits(width)
          && flow.floats.narrows(band)
          && flow.box.style.text.wraps) {
        moveTo(flow.floats.nextEdge(top));
      }
      if (!fits(width) && cutWord(end)) {
        return false;
      }
    } else if (height > flow.box.lineHeight()) {
      Band lower = flow.floats.band(top, height);
      band = lower.width() < band.width() && used + width <= lower.width() ? lower : band;
    }
    take(end);
    return true;
  }

  private boolean endsChunk(int index) {
    Piece piece = pieces.get(index);
    return piece.startsChunk
        || piece.kind == Piece.Kind.BLOCK
        || piece.kind == Piece.Kind.FLOAT
        || pieces.get(index - 1).endsLine();
  }

  private boolean cuts(int index) {
    return pieces.get(index).kind == Piece.Kind.WORD
        && pieces.get(index).box.style.text.cutsLongWords;
  }

  private boolean fits(double width) {
    return used + width <= band.width() + Pixels.STEP;
  }

  /** Takes as many characters of the chunk as fit, if its style allows that. */
  private boolean cutWord(int end) {
    int index = next;
    double before = 0;
    while (index < end && !(cuts(index) && !fits(before + pieces.get(index).width))) {
      before += pieces.get(index++).width;
    }
    if (index == end) {
      return false;
    }
    take(index);
    Piece word = pieces.get(index);
    Piece head = new Piece(Piece.Kind.WORD, word.box, word.from, word.from, 0);
    while (head.to < word.to) {
      int to = word.box.text.offsetByCodePoints(head.to, 1);
      double advance = TextWidth.between(word.box, head.to, to);
      if (advance > 0 && !fits(head.width + advance) && (hasContent || head.to > head.from)) {
        break;
      }
      head.to = to;
      head.width += advance;
    }
    if (head.to == word.to) {
      return false;
    } else if (head.to > head.from) {
      line.add(head);
    }
    word.from = head.to;
    word.width -= head.width;
    return true;
  }

  private void take(int end) {
    for (; next < end; next++) {
      Piece piece = pieces.get(next);
      line.add(piece);
      used += piece.width;
      hasContent |= piece.isContent();
      if (piece.kind == Piece.Kind.FLOAT) {
        addFloat(flow.size(piece.box));
      }
    }
  }

  /** A float goes beside the line if there is room, and otherwise below it. */
  private void addFloat(Sizing child) {
    Piece before = line.get(Math.max(0, line.size() - 2));
    double width = flow.constraintsOfFloat(child).width() + child.margin.sum(Axis.X);
    if (hasContent
        && (!waitingFloats.isEmpty() || !fits(width - (before.hangs() ? before.width : 0)))) {
      waitingFloats.add(child);
    } else {
      flow.addFloat(child, top);
      moveTo(top);
    }
  }
}
