package dev.pollard.layout.block;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.FormattingContext;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.flow.Flow;
import dev.pollard.layout.flow.FlowWidths;
import dev.pollard.layout.inline.InlineWidths;
import dev.pollard.layout.inline.LineBreaker;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.Pixels;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a <a href="https://drafts.csswg.org/css2/#block-formatting">block container</a>. Each
 * run of inline children becomes lines, so no anonymous blocks are needed.
 *
 * <p>A long list mostly changes at its end. So the state before the last child is kept, and the
 * next pass starts from there if all the children before that are unchanged.
 */
public final class BlockContext implements FormattingContext {
  /** Fewer children than this are not worth a checkpoint. */
  private static final int LONG = 8;

  /** The state of a pass before the child at an index, and the input that it was made for. */
  private record Checkpoint<T>(Object input, int index, T state) {}

  private final Box box;
  private @Nullable Checkpoint<Flow> flowSoFar;
  private @Nullable Checkpoint<FlowWidths> widthsSoFar;
  private double linesBottom;

  public BlockContext(Box box) {
    this.box = box;
  }

  private void dropStaleCheckpoints() {
    int unchanged = box.takeUnchangedChildren();
    flowSoFar = flowSoFar != null && flowSoFar.index() <= unchanged ? flowSoFar : null;
    widthsSoFar = widthsSoFar != null && widthsSoFar.index() <= unchanged ? widthsSoFar : null;
  }

  /** The end of the run of inline content that starts at an index. */
  private int endOfRun(int start) {
    int end = start;
    while (end < box.children.size() && !isInFlowBlock(box.children.get(end))) {
      end++;
    }
    return end;
  }

  private static boolean isInFlowBlock(Box child) {
    return !child.isInlineLevel() && !child.isAbsolute() && !child.isFloat() && !child.legend;
  }

  /**
   * Whether to keep the state before a child. The last few are passed again, in case more join
   * their line.
   */
  private boolean isCheckpoint(int index) {
    return index >= LONG && index >= box.children.size() - 3;
  }

  @Override
  public Widths widths(double height) {
    dropStaleCheckpoints();
    Checkpoint<FlowWidths> resumed =
        widthsSoFar != null && widthsSoFar.input().equals(height) ? widthsSoFar : null;
    FlowWidths sum = resumed == null ? new FlowWidths(height) : new FlowWidths(resumed.state());
    int index = resumed == null ? 0 : resumed.index();
    while (index < box.children.size()) {
      Box child = box.children.get(index);
      if (isCheckpoint(index)) {
        widthsSoFar = new Checkpoint<>(height, index, new FlowWidths(sum));
      }
      int end = index + 1;
      if (child.isInlineLevel() && !child.legend) {
        end = endOfRun(index);
        InlineWidths.add(box, box.children.subList(index, end), sum);
      } else if (child.isFloat()) {
        sum.addFloat(child);
      } else if (!child.isAbsolute() && !child.legend) {
        sum.addBlock(child);
      }
      index = end;
    }
    return sum.finish();
  }

  @Override
  public Outcome layOut(Constraints constraints) {
    dropStaleCheckpoints();
    double innerHeight = constraints.innerHeight();
    Constraints input = constraints.withHeight(Pixels.UNKNOWN, Pixels.UNKNOWN);
    Checkpoint<Flow> resumed =
        flowSoFar != null
                && flowSoFar.input().equals(input)
                && flowSoFar.state().holdsFor(innerHeight)
            ? flowSoFar
            : null;
    flowSoFar = resumed;
    Flow flow =
        resumed == null ? new Flow(box, constraints) : new Flow(resumed.state(), innerHeight);
    int index = resumed == null ? 0 : resumed.index();
    while (index < box.children.size()) {
      if (isCheckpoint(index)) {
        flowSoFar = new Checkpoint<>(input, index, new Flow(flow, innerHeight));
      }
      index = add(flow, index);
    }
    if (box.style.marker != null
        && flow.isAtFirstLine()
        && flow.top() <= box.border.top() + constraints.padding().top()) {
      // The marker of an empty item has a line to itself.
      flow.addLine(flow.top() + box.font.ascent(), flow.top() + box.lineHeight());
    }
    linesBottom = flow.linesBottom();
    return finish(flow, constraints);
  }

  @Override
  public @Nullable Rect contentExtent() {
    Rect content = box.contentBox();
    return linesBottom > 0
        ? Rect.between(content.x(), content.y(), content.right(), linesBottom + box.contentShift)
        : null;
  }

  /**
   * Adds the child at an index, with any that share its lines, and returns the index after them.
   */
  private int add(Flow flow, int index) {
    Box child = box.children.get(index);
    if (child.legend) {
      return index + 1;
    } else if (child.isInlineLevel() || (child.isAbsolute() && child.style.wasInline)) {
      int end = endOfRun(index);
      LineBreaker.layOut(flow, box.children.subList(index, end));
      return end;
    } else if (child.isAbsolute()) {
      flow.addAbsolute(child);
    } else if (child.isFloat()) {
      flow.addFloat(flow.size(child), flow.top());
    } else {
      flow.addBlock(child);
    }
    return index + 1;
  }

  private Outcome finish(Flow flow, Constraints constraints) {
    double needed = flow.neededHeight(constraints);
    double free = constraints.heightFor(needed) - needed;
    boolean button = box.is("button");
    double shift =
        button
            ? Math.max(0, free / 2)
            : Math.max(0, box.style.alignContent.offset(free, Axis.Y, 0, 0, 0));
    if (box.kind == BoxKind.CELL) {
      // Its table aligns the content.
      return flow.finish(constraints, 0);
    }
    box.contentShift = shift;
    Outcome outcome = flow.finish(constraints, shift);
    if (button && !Pixels.isKnown(outcome.lastBaseline())) {
      double bottom = outcome.height() - box.border.bottom() - constraints.padding().bottom();
      return new Outcome(outcome.height(), bottom, bottom);
    }
    return outcome;
  }
}
