package dev.pollard.html.internal.loop;

import org.jspecify.annotations.Nullable;

/** Steps that run the first time only. */
public final class Once implements Runnable {
  private @Nullable Runnable steps;

  private Once(Runnable steps) {
    this.steps = steps;
  }

  public static Runnable of(Runnable steps) {
    return new Once(steps);
  }

  @Override
  public void run() {
    Runnable first = steps;
    steps = null;
    if (first != null) {
      first.run();
    }
  }
}
