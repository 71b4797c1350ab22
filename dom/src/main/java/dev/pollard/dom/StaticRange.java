package dev.pollard.dom;

import dev.pollard.webidl.DOMException;
import java.util.List;

/** Two boundary points that stay as they were given, whatever happens to the tree. */
public final class StaticRange extends AbstractRange {
  private final StaticRangeInit points;

  /**
   * Makes a range. The offsets and their order are not checked.
   *
   * @throws DOMException {@code InvalidNodeTypeError} if a container is a doctype or an attribute
   */
  public StaticRange(StaticRangeInit points) {
    for (Node node : List.of(points.getStartContainer(), points.getEndContainer())) {
      if (node instanceof DocumentType || node instanceof Attr) {
        throw new DOMException(
            "StaticRange: a doctype or an attribute cannot be a container",
            DOMException.INVALID_NODE_TYPE_ERROR);
      }
    }
    this.points = points;
  }

  @Override
  public Node getStartContainer() {
    return points.getStartContainer();
  }

  @Override
  public int getStartOffset() {
    return points.getStartOffset();
  }

  @Override
  public Node getEndContainer() {
    return points.getEndContainer();
  }

  @Override
  public int getEndOffset() {
    return points.getEndOffset();
  }
}
