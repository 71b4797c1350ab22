package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Text;
import java.util.ArrayDeque;
import java.util.Deque;

/** Breaks and indents the lines of a document as it is written, where {@link LinePlan} allows. */
final class Indentation {
  /** Deeper levels are indented no further, or a deep tree would give quadratic output. */
  private static final int MAX_LEVELS = 64;

  private record Level(Node container, LinePlan plan, int depth) {}

  private final int width;
  private final MarkupBuffer out;
  private final Deque<Level> open = new ArrayDeque<>();

  Indentation(int width, MarkupBuffer out) {
    this.width = width;
    this.out = out;
  }

  /** Starts a line for the node if it gets one. Returns false for white space that is left out. */
  boolean before(Node node) {
    Level level = open.peek();
    if (level != null && level.plan().drops(node)) {
      return false;
    }
    if (level != null && level.plan().startsLine(node)) {
      newLine(level.depth());
    }
    if (node instanceof ParentNode container && container.hasChildNodes()) {
      LinePlan plan = level == null ? LinePlan.ofRoot(container) : level.plan().ofChild(container);
      int depth = level == null ? 0 : level.depth();
      open.push(
          new Level(node, plan, (node instanceof Element && plan.breaks()) ? depth + 1 : depth));
    }
    return true;
  }

  /** The text without the white space that the line breaks around it replace. */
  String trimmed(Text text) {
    Level level = open.peek();
    return level == null ? text.getData() : level.plan().trimmed(text);
  }

  /** Starts a line for the node's end tag if it gets one. */
  void beforeEnd(Node node) {
    Level level = open.peek();
    if (level != null && level.container() == node) {
      open.pop();
      if (level.plan().breaksAtEnd()) {
        newLine(Math.max(0, level.depth() - 1));
      }
    }
  }

  private void newLine(int depth) {
    out.append('\n').append(" ".repeat(width * Math.min(depth, MAX_LEVELS)));
  }
}
