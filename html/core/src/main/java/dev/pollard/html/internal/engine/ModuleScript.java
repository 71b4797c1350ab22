package dev.pollard.html.internal.engine;

/** A module whose imports have all been fetched. */
public interface ModuleScript {
  /** Evaluates it. Syntax, link and run-time errors go to {@link RealmHost#reportException}. */
  void run();
}
