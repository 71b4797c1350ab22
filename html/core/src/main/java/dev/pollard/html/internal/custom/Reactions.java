package dev.pollard.html.internal.custom;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.engine.ElementReactions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The <a href="https://html.spec.whatwg.org/#custom-element-reactions-stack">reactions stack</a>.
 * It is empty between operations, so one per thread serves as well as one per event loop.
 *
 * <p>Java calls have no {@code [CEReactions]} bracket. Their reactions gather in the bottom queue,
 * which {@link #settle} empties as each change ends.
 */
public final class Reactions {
  static final ElementReactions BRACKETS =
      new ElementReactions() {
        @Override
        public void enter() {
          STACK.get().enter();
        }

        @Override
        public void exit() {
          STACK.get().exit();
        }
      };

  private static final ThreadLocal<Reactions> STACK = ThreadLocal.withInitial(Reactions::new);

  // The queues lie end to end in one list, so a bracket that enqueues nothing allocates nothing.
  private final List<CustomState> elements = new ArrayList<>();
  private int[] starts = new int[16];
  private int depth;

  private Reactions() {}

  /** Runs the steps, and then the reactions that they caused. */
  public static void around(Runnable steps) {
    BRACKETS.enter();
    try {
      steps.run();
    } finally {
      BRACKETS.exit();
    }
  }

  /** Runs the reactions that no bracket is going to. */
  public static void settle() {
    Reactions stack = STACK.get();
    if (stack.depth == 0) {
      stack.invokeFrom(0);
    }
  }

  /** As {@link #settle}, but like the standard's backup queue it waits for a running script. */
  public static void settleAfterScript(Element element) {
    Page page = Page.of(element);
    if (page != null && page.isRunningScript()) {
      page.queueMicrotask(Reactions::settle);
    } else {
      settle();
    }
  }

  static void enqueue(CustomState element) {
    STACK.get().elements.add(element);
  }

  static void runReporting(ElementClass type, Element element, Runnable steps) {
    try {
      steps.run();
    } catch (RuntimeException | AssertionError e) {
      type.report(element, e);
    }
  }

  private void enter() {
    starts = depth == starts.length ? Arrays.copyOf(starts, depth * 2) : starts;
    starts[depth++] = elements.size();
  }

  private void exit() {
    invokeFrom(starts[--depth]);
  }

  private void invokeFrom(int start) {
    if (elements.size() == start) {
      return;
    }
    List<CustomState> tail = elements.subList(start, elements.size());
    List<CustomState> queue = List.copyOf(tail);
    tail.clear();
    for (CustomState element : queue) {
      while (!element.reactions.isEmpty()) {
        element.reactions.remove().run();
      }
    }
  }
}
