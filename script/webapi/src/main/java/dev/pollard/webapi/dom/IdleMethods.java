package dev.pollard.webapi.dom;

/** Methods that pages call, and that have nothing to do: by the standard, or without a screen. */
public final class IdleMethods {
  private IdleMethods() {}

  public static void doNothing(Object receiver) {}
}
