package dev.pollard.layout.position;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.style.BoxKind;
import java.util.ArrayDeque;
import java.util.Deque;

/** Finishes the layout that was put off until somebody looked. */
public final class Settling {
  private Settling() {}

  /** Gives the box its final size and place, and so all its ancestors. */
  public static void settleWithAncestors(Box box) {
    Deque<Box> path = new ArrayDeque<>();
    for (Box ancestor = box.parent; ancestor != null; ancestor = ancestor.parent) {
      path.push(ancestor);
    }
    path.forEach(Settling::open);
    if (box.kind == BoxKind.TABLE) {
      open(box);
    } else if (box.isAbsolute()) {
      AbsolutePosition.place(box);
    }
  }

  /** Settles a box whose parent has been opened, and puts its children in place. */
  public static void open(Box box) {
    if (box.isAbsolute()) {
      AbsolutePosition.place(box);
    }
    box.arrange();
  }
}
