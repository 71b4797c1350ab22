package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;

/** Queues the tasks in which elements fire their events. */
public final class ElementTasks {
  private ElementTasks() {}

  /**
   * Queues the task in the element's window. Without a window there is no event loop, so it runs
   * now.
   */
  public static void queue(Element element, Runnable task) {
    if (Tree.state(element).global instanceof Page page) {
      page.queueTask(task);
    } else {
      task.run();
    }
  }
}
