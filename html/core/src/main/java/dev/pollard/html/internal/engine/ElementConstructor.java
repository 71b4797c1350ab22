package dev.pollard.html.internal.engine;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.function.Supplier;

/**
 * The registry's part of an <a href="https://html.spec.whatwg.org/#htmlconstructor">HTML
 * constructor</a>.
 */
@FunctionalInterface
public interface ElementConstructor {
  /**
   * Finds the definition of {@code newTarget} and checks it against the interface whose constructor
   * is running. The engine then reads the prototype, asks the result for the element, and gives the
   * element that prototype.
   *
   * @param interfaceClass the Java class of that interface
   * @throws IllegalArgumentException if there is no such definition
   */
  Supplier<? extends PlatformObject> prepare(ScriptObject newTarget, Class<?> interfaceClass);
}
