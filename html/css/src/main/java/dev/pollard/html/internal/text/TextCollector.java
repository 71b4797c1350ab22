package dev.pollard.html.internal.text;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#rendered-text-collection-steps">rendered text
 * collection steps</a>, in one pass.
 */
final class TextCollector {
  /** An element whose children are being collected. */
  private static final class Frame {
    final Box box;
    final Line line;

    /** The nearest frame, perhaps this one, that is not a group of rows. */
    final Frame table;

    @Nullable Node next;

    /** The tab after the latest cell, which another cell in the row will keep. */
    Pieces.@Nullable Tentative afterCell;

    /** The line feed after the latest row, which another row in the table will keep. */
    Pieces.@Nullable Tentative afterRow;

    Frame(Box box, Line line, @Nullable Frame parent) {
      this.box = box;
      this.line = line;
      table =
          parent != null && (box.display.endsWith("-group") || box.display.equals("contents"))
              ? parent.table
              : this;
      next = box.element.getFirstChild();
    }
  }

  private final Pieces out = new Pieces();
  private final Deque<Frame> frames = new ArrayDeque<>();

  private TextCollector() {}

  static String collect(Box root) {
    return new TextCollector().run(root);
  }

  private String run(Box root) {
    Line line = new Line(out);
    boolean inline = root.flow == Box.Flow.INLINE;
    if (inline && Neighbours.contentBefore(root)) {
      line.addContent();
    }
    open(new Frame(root, line, null));
    while (!frames.isEmpty()) {
      step(frames.element());
    }
    if (inline && Neighbours.contentAfter(root)) {
      line.addContent();
    }
    return out.toString();
  }

  private void open(Frame frame) {
    frames.push(frame);
    frame.line.addGenerated(frame.box, "before");
  }

  private void step(Frame frame) {
    Node node = frame.next;
    if (node == null) {
      frames.pop();
      frame.line.addGenerated(frame.box, "after");
      if (!frames.isEmpty()) {
        leave(frame.box, frames.element());
      }
      return;
    }
    frame.next = node.getNextSibling();
    if (node instanceof Text text) {
      Box container = frame.box.containerOf(text);
      if (container != null && container.shows(text)) {
        frame.line.addText(text.getData(), container);
      }
    } else if (node instanceof Element element) {
      Box box = frame.box.child(element);
      if (box != null) {
        enter(box, frame);
      }
    }
  }

  private void enter(Box box, Frame parent) {
    if (box.is("br")) {
      parent.line.addBreak(box.isVisible());
      return;
    }
    if (box.flow == Box.Flow.ATOMIC) {
      parent.line.addContent();
    } else if (box.flow == Box.Flow.BLOCK) {
      parent.line.end();
    }
    Pieces.Tentative separator =
        isCell(box) ? parent.table.afterCell : isRow(box) ? parent.table.afterRow : null;
    if (separator != null) {
      separator.keep();
    }
    out.requireLineBreaks(box.lineBreaks());
    open(new Frame(box, box.flow == Box.Flow.INLINE ? parent.line : new Line(out), parent));
  }

  private void leave(Box box, Frame parent) {
    if (isCell(box)) {
      parent.table.afterCell = box.isVisible() ? out.offer('\t') : null;
    } else if (isRow(box)) {
      parent.table.afterRow = box.isVisible() ? out.offer('\n') : null;
    } else if (box.flow == Box.Flow.BLOCK) {
      parent.table.afterCell = null;
    }
    out.requireLineBreaks(box.lineBreaks());
  }

  private static boolean isCell(Box box) {
    return box.display.equals("table-cell");
  }

  private static boolean isRow(Box box) {
    return box.display.equals("table-row");
  }
}
