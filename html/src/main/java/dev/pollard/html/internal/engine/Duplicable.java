package dev.pollard.html.internal.engine;

import dev.pollard.webidl.internal.PlatformObject;

/** A platform object that a structured clone can copy. */
public interface Duplicable {
  /** A new object of the same class with the same state. */
  PlatformObject duplicate();
}
