package dev.pollard.html.internal.engine;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Searches for the engine once, on first use, and remembers why if it cannot be started. */
final class InstalledEngine {
  private static final InstalledEngine INSTANCE = new InstalledEngine();

  private @Nullable ScriptEngine engine;
  private @Nullable Throwable failure;

  private InstalledEngine() {
    try {
      engine =
          ServiceLoader.load(ScriptEngine.class, ScriptEngine.class.getClassLoader())
              .findFirst()
              .orElse(null);
    } catch (ServiceConfigurationError | LinkageError e) {
      failure = e;
    }
  }

  static ScriptEngine get() {
    if (INSTANCE.engine != null) {
      return INSTANCE.engine;
    } else if (INSTANCE.failure == null) {
      throw new IllegalStateException(
          "Running JavaScript needs the dependency dev.pollard:pollard-script");
    }
    Throwable cause = INSTANCE.failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    // The engine's own diagnosis says what to do. Any other failure is one of linking.
    String advice =
        cause instanceof IllegalStateException
            ? cause.getMessage()
            : cause
                + ". Check that all of pollard-script's dependencies are there, in the versions that it asks for";
    throw new IllegalStateException("JavaScript cannot start: " + advice, INSTANCE.failure);
  }
}
