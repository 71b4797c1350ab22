package dev.pollard.html.internal.layout;

import java.util.Optional;
import java.util.ServiceLoader;

/** Searches for the layout engine once, on first use. */
public final class Layouts {
  private static final Optional<LayoutEngine> ENGINE =
      ServiceLoader.load(LayoutEngine.class, LayoutEngine.class.getClassLoader()).findFirst();

  private Layouts() {}

  /** The engine, if {@code pollard-layout} is installed. It always is where scripts can run. */
  public static Optional<LayoutEngine> engine() {
    return ENGINE;
  }

  /** The engine, for an operation that cannot do without it. */
  public static LayoutEngine require(String operation) {
    return ENGINE.orElseThrow(
        () ->
            new IllegalStateException(
                operation + " needs the dependency dev.pollard:pollard-layout"));
  }
}
