package dev.pollard.html.internal.engine;

import java.util.Optional;
import java.util.ServiceLoader;

/** Searches for the engine once, on first use. */
final class InstalledEngine {
  private static final Optional<ScriptEngine> ENGINE =
      ServiceLoader.load(ScriptEngine.class, ScriptEngine.class.getClassLoader()).findFirst();

  private InstalledEngine() {}

  static ScriptEngine get() {
    return ENGINE.orElseThrow(
        () ->
            new IllegalStateException(
                "Running JavaScript needs the dependency dev.pollard:pollard-script"));
  }
}
