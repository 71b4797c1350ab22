package dev.pollard.html.internal.engine;

import dev.pollard.html.scripting.ScriptException;
import org.jspecify.annotations.Nullable;

/** A module whose imports have all been fetched. */
public interface ModuleScript {
  /** The error of the first of the modules that could not be parsed, if there is one. */
  @Nullable ScriptException syntaxError();

  /** Evaluates it. Syntax, link and run-time errors go to {@link RealmHost#reportException}. */
  void run();
}
