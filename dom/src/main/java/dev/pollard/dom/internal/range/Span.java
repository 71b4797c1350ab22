package dev.pollard.dom.internal.range;

import dev.pollard.dom.AbstractRange;
import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What lies between two boundary points of one tree, the start not after the end. */
public record Span(BoundaryPoint start, BoundaryPoint end) {
  public static Span of(AbstractRange range) {
    return new Span(
        new BoundaryPoint(range.getStartContainer(), range.getStartOffset()),
        new BoundaryPoint(range.getEndContainer(), range.getEndOffset()));
  }

  /** The deepest node that is or holds both containers. */
  public Node commonAncestor() {
    Node a = start.node();
    Node b = end.node();
    // Each climbs its own branch and then the other's, so they meet after equally many steps.
    while (a != b) {
      a = Objects.requireNonNullElse(a.getParentNode(), end.node());
      b = Objects.requireNonNullElse(b.getParentNode(), start.node());
    }
    return a;
  }

  /** The data that lies within, of the text nodes that pass the test. */
  public String text(Predicate<Text> test) {
    if (start.node() == end.node() && start.node() instanceof CharacterData data) {
      return data instanceof Text only && test.test(only)
          ? data.getData().substring(start.offset(), end.offset())
          : "";
    }
    StringBuilder out = new StringBuilder();
    if (start.node() instanceof Text first && test.test(first)) {
      out.append(first.getData(), start.offset(), first.getLength());
    }
    Node stop = end.node() instanceof CharacterData ? end.node() : nodeAfter(end);
    for (Node node = nodeAfter(start);
        node != null && node != stop;
        node = Traversal.next(node, null)) {
      if (node instanceof Text text && test.test(text)) {
        out.append(text.getData());
      }
    }
    if (end.node() instanceof Text last && test.test(last)) {
      out.append(last.getData(), 0, end.offset());
    }
    return out.toString();
  }

  private static @Nullable Node nodeAfter(BoundaryPoint point) {
    Node child = point.childAfter();
    return child != null ? child : Traversal.nextSkippingChildren(point.node(), null);
  }
}
