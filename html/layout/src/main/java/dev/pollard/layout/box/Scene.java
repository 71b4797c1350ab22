package dev.pollard.layout.box;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.layout.font.Fonts;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** What all the boxes of one document share. */
public final class Scene {
  /** How many boxes deep layout goes on the caller's stack, which may be small. */
  private static final int FIRST_STRETCH = 96;

  private static final int STRETCH = 4096;
  private static final long STACK_BYTES = 32L << 20;

  public final Fonts fonts;
  public final DocumentState.Mode mode;
  private int depth;

  public Scene(Fonts fonts, DocumentState.Mode mode) {
    this.fonts = fonts;
    this.mode = mode;
  }

  public boolean hasQuirks() {
    return mode == DocumentState.Mode.QUIRKS;
  }

  /**
   * Does the layout of a box within that of its parent. So that no tree is too deep, a long descent
   * goes on from time to time on the fresh stack of another thread, while this one waits.
   */
  <T> T descend(Supplier<T> work) {
    try {
      return ++depth % STRETCH == FIRST_STRETCH ? onFreshStack(work) : work.get();
    } finally {
      depth--;
    }
  }

  private static <T> T onFreshStack(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "pollard-layout", STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
