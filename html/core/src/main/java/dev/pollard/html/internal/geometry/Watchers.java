package dev.pollard.html.internal.geometry;

import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** Lets the owner of a point, a rectangle or a matrix hear when script changes it. */
public final class Watchers {
  private static final SparseField<PlatformObject, Runnable> WATCHER = new SparseField<>();

  private Watchers() {}

  /** Gives the object its one watcher. Null removes it. */
  public static void set(PlatformObject object, @Nullable Runnable watcher) {
    WATCHER.set(object, watcher);
  }

  public static boolean isWatched(PlatformObject object) {
    return WATCHER.get(object) != null;
  }

  public static void changed(PlatformObject object) {
    Runnable watcher = WATCHER.get(object);
    if (watcher != null) {
      watcher.run();
    }
  }
}
