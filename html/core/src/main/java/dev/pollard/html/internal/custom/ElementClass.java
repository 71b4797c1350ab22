package dev.pollard.html.internal.custom;

import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/** What a custom element is made of: a script's class, or a Java function. */
public interface ElementClass {
  boolean isFormAssociated();

  /** Whether {@code "internals"} or {@code "shadow"} is turned off. */
  boolean disables(String feature);

  boolean observes(String attribute);

  boolean has(Callback callback);

  /**
   * Runs the constructor, which gets its element from {@link Definition#elementUnderConstruction}.
   */
  Object construct(Definition definition);

  void call(Element element, Callback callback, @Nullable Object... arguments);

  /** Reports what a constructor or callback threw. */
  void report(Element element, Throwable exception);
}
