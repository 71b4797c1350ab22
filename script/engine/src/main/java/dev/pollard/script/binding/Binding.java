package dev.pollard.script.binding;

/** The generated half of an interface: which members it has, and the Java that each one calls. */
public interface Binding {
  /** Describes the interface, giving each function a number. */
  void declare(Interface declared);

  /**
   * Converts the arguments of the function with this number, calls Java and converts the result.
   */
  Object invoke(int function, Call call);
}
