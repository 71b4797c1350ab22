package dev.pollard.html.internal.engine;

/** The service that {@code pollard-script} provides. */
public interface ScriptEngine {
  /** The installed engine, or an exception that says which dependency to add. */
  static ScriptEngine find() {
    return InstalledEngine.get();
  }

  /** Starts an agent. One that is not closed is freed once nothing refers to it. */
  Agent newAgent(AgentSettings settings);
}
