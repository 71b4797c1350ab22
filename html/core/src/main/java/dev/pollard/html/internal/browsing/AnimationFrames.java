package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A page's <a href="https://html.spec.whatwg.org/#animation-frames">animation frame</a> callbacks.
 * Frames come at multiples of 16 ms, and only while one is asked for.
 */
public final class AnimationFrames {
  private static final SparseField<Page, AnimationFrames> OF_PAGE = new SparseField<>();
  private static final int FRAME_MILLIS = 16;

  private final Page page;
  private final TreeMap<Integer, DoubleConsumer> callbacks = new TreeMap<>();
  private final List<Runnable> renderingSteps = new ArrayList<>();
  private final List<Runnable> observerSteps = new ArrayList<>();
  private int lastHandle;
  private @Nullable Scheduled nextFrame;

  private AnimationFrames(Page page) {
    this.page = page;
  }

  public static AnimationFrames of(Page page) {
    return OF_PAGE.getOrCreate(page, AnimationFrames::new);
  }

  public int request(DoubleConsumer callback) {
    callbacks.put(++lastHandle, callback);
    scheduleFrame();
    return lastHandle;
  }

  public void cancel(int handle) {
    callbacks.remove(handle);
    if (nextFrame != null
        && callbacks.isEmpty()
        && renderingSteps.isEmpty()
        && observerSteps.isEmpty()) {
      nextFrame.cancel();
      nextFrame = null;
    }
  }

  /** Runs the steps in the next frame, before its callbacks: the place of resize and autofocus. */
  public void beforeNextFrame(Runnable steps) {
    renderingSteps.add(steps);
    scheduleFrame();
  }

  /** Runs the steps in the next frame, after its callbacks: where a browser has done its layout. */
  public void afterNextFrame(Runnable steps) {
    observerSteps.add(steps);
    scheduleFrame();
  }

  private void scheduleFrame() {
    if (nextFrame == null) {
      long frameMicros = FRAME_MILLIS * 1000L;
      long wait = frameMicros - page.loop().clock().micros() % frameMicros;
      nextFrame = page.schedule(wait / 1000.0, "animation frame", this::runFrame);
    }
  }

  private void runFrame() {
    nextFrame = null;
    double now = page.now();
    runAll(renderingSteps);
    int last = lastHandle;
    while (!callbacks.isEmpty() && callbacks.firstKey() <= last && page.isActive()) {
      DoubleConsumer callback = callbacks.pollFirstEntry().getValue();
      page.runAndReport(() -> callback.accept(now));
    }
    if (page.isActive()) {
      runAll(observerSteps);
    }
  }

  private void runAll(List<Runnable> waiting) {
    List<Runnable> steps = List.copyOf(waiting);
    waiting.clear();
    steps.forEach(page::runAndReport);
  }
}
