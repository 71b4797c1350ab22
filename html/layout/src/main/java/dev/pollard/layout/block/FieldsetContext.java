package dev.pollard.layout.block;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.FormattingContext;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts a <a href="https://html.spec.whatwg.org/#the-fieldset-and-legend-elements">fieldset's legend
 * </a> in its top border. Another context lays out the rest, and passes over the legend.
 */
public final class FieldsetContext implements FormattingContext {
  private final Box box;
  private final FormattingContext content;

  public FieldsetContext(Box box, FormattingContext content) {
    this.box = box;
    this.content = content;
  }

  private @Nullable Box legend() {
    return box.children.stream().filter(child -> child.legend).findFirst().orElse(null);
  }

  @Override
  public Widths widths(double height) {
    Box legend = legend();
    Widths widths = content.widths(height);
    return legend == null
        ? widths
        : widths.stackedWith(new Sizing(legend, Pixels.UNKNOWN, height).contribution());
  }

  @Override
  public Outcome layOut(Constraints constraints) {
    box.contentShift = 0;
    Box legendBox = legend();
    if (legendBox == null) {
      return content.layOut(constraints);
    }
    Sides edges = box.border.plus(constraints.padding());
    double room = constraints.width() - edges.sum(Axis.X);
    Sizing legend = new Sizing(legendBox, room, constraints.innerHeight());
    Constraints size = legend.constraints(legend.width(room, false));
    double height = legendBox.heightUnder(size);
    double top = Math.max(0, (box.border.top() - height) / 2);
    double extra = Math.max(0, top + height + legend.margin.bottom() - box.border.top());

    double least = edges.sum(Axis.Y);
    Outcome inner =
        content.layOut(
            new Constraints(
                constraints.width(),
                Math.max(least, constraints.height() - extra),
                constraints.minHeight() - extra,
                Math.max(least, constraints.maxHeight() - extra),
                Math.max(0, constraints.innerHeight() - extra),
                constraints.padding(),
                List.of()));
    box.contentShift += extra;

    double free = room - size.width() - legend.margin.sum(Axis.X);
    Sides margin = legend.withAutoMargins(legend.margin, Axis.X, free);
    double start = box.style.start(Axis.X);
    double offset =
        legend.hasAutoMargin(Axis.X)
            ? 0
            : legend.style.item.self(Axis.X).offset(free, Axis.X, start, start, start);
    legend.place(box, edges.left() + margin.left() + offset, top - box.contentShift, size, margin);
    return new Outcome(
        inner.height() + extra, inner.firstBaseline() + extra, inner.lastBaseline() + extra);
  }

  @Override
  public @Nullable Rect contentExtent() {
    return content.contentExtent();
  }

  @Override
  public Rect containingBlock(Box descendant, Rect paddingBox) {
    return content.containingBlock(descendant, paddingBox);
  }
}
