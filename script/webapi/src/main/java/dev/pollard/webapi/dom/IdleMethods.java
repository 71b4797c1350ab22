package dev.pollard.webapi.dom;

import dev.pollard.dom.Document;

/** Old methods that the standard keeps, and defines to do nothing. */
public final class IdleMethods {

  private IdleMethods() {}

  public static void doNothing(Document document) {}
}
