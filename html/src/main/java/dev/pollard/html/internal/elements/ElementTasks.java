package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Environment;

/** Queues the tasks in which elements fire their events. */
public final class ElementTasks {
  private ElementTasks() {}

  /** Queues the task in the element's window. With no window there is no later, so it runs now. */
  public static void queue(Element element, Runnable task) {
    if (Tree.state(element).global instanceof Environment page) {
      page.queueTask(task);
    } else {
      task.run();
    }
  }

  /** Whether the node's document is a page, unlike one that a script made on the side. */
  public static boolean isInActiveDocument(Node node) {
    DocumentState state = Tree.state(node);
    return state.window != null || state.global == null;
  }
}
