package dev.pollard.script.binding;

/** The body of a function that is written in Java. */
@FunctionalInterface
public interface Steps {
  /** Returns a JavaScript value. */
  Object run(Call call);
}
