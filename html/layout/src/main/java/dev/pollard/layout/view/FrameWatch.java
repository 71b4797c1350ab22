package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.layout.tree.BoxTree;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Runs some steps in each frame in which a box of the watched documents may have moved. */
public final class FrameWatch {
  private final Page page;
  private final Runnable steps;
  private final Consumer<Runnable> inNextFrame;
  private final Runnable watcher = this::schedule;
  private final Set<Document> documents = new HashSet<>();
  private boolean scheduled;

  /** The steps run after the frame's callbacks, where a browser has done its layout. */
  public FrameWatch(Page page, Runnable steps) {
    this(page, steps, AnimationFrames.of(page)::afterNextFrame);
  }

  FrameWatch(Page page, Runnable steps, Consumer<Runnable> inNextFrame) {
    this.inNextFrame = inNextFrame;
    this.page = page;
    this.steps = steps;
    page.onDiscard(this::stop);
  }

  /**
   * Watches the page's document, that of the node, and those around its frames. The steps run in
   * the next frame.
   */
  public void watch(Node node) {
    if (!page.isActive()) {
      return;
    }
    add(page.document());
    for (Node inner = node; inner != null; inner = Geometry.frameOf(Tree.document(inner))) {
      add(Tree.document(inner));
    }
    schedule();
  }

  private void add(Document document) {
    if (documents.add(document)) {
      BoxTree.of(document).watch(watcher);
    }
  }

  public void schedule() {
    if (!scheduled && page.isActive()) {
      scheduled = true;
      inNextFrame.accept(this::run);
    }
  }

  private void run() {
    scheduled = false;
    steps.run();
  }

  public void stop() {
    documents.forEach(document -> BoxTree.of(document).unwatch(watcher));
    documents.clear();
  }
}
