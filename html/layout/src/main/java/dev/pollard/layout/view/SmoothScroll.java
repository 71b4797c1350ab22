package dev.pollard.layout.view;

import dev.pollard.dom.Node;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.position.ScrollOffset;
import dev.pollard.webidl.internal.SparseField;

/** A scroll that takes some frames, as {@code scroll-behavior: smooth} asks. */
final class SmoothScroll {
  private static final SparseField<Node, SmoothScroll> RUNNING = new SparseField<>();
  private static final double MILLIS = 200;

  private final Page page;
  private final Node subject;
  private final ScrollOffset from;
  private final ScrollOffset to;
  private final double start;

  private SmoothScroll(Page page, Node subject, ScrollOffset from, ScrollOffset to) {
    this.page = page;
    this.subject = subject;
    this.from = from;
    this.to = to;
    start = page.now();
  }

  static void start(Page page, Node subject, ScrollOffset from, ScrollOffset to) {
    SmoothScroll scroll = new SmoothScroll(page, subject, from, to);
    RUNNING.set(subject, scroll);
    AnimationFrames.of(page).beforeNextFrame(scroll::step);
  }

  static void cancel(Node subject) {
    RUNNING.set(subject, null);
  }

  static boolean isRunning(Node subject) {
    return RUNNING.get(subject) != null;
  }

  private void step() {
    if (RUNNING.get(subject) != this) {
      return;
    }
    double time = Math.min(1, (page.now() - start) / MILLIS);
    Box box = Geometry.settledBox(subject);
    if (box != null && time < 1) {
      AnimationFrames.of(page).beforeNextFrame(this::step);
    } else {
      cancel(subject);
      ScrollEvents.queue(subject);
    }
    if (box != null) {
      double eased = time * (2 - time);
      Scrolling.move(
          box,
          new ScrollOffset(
              from.x() + (to.x() - from.x()) * eased, from.y() + (to.y() - from.y()) * eased));
    }
  }
}
