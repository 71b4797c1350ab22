package dev.pollard.html.internal.engine;

import dev.pollard.html.scripting.ScriptLimits;

/** The service that {@code pollard-script} provides. */
public interface ScriptEngine {
  /** The installed engine, or an exception that says which dependency to add. */
  static ScriptEngine find() {
    return InstalledEngine.get();
  }

  /** Starts an agent, which the caller must close. */
  Agent newAgent(ScriptLimits limits);
}
