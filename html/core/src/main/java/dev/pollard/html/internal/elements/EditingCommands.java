package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;

/**
 * <a href="https://w3c.github.io/editing/docs/execCommand/">Editing commands</a>. None is
 * supported, and these are the answers for one that is not. Pages ask without testing for the
 * methods.
 */
public final class EditingCommands {
  private EditingCommands() {}

  public static boolean refuse(Document document, String command) {
    requireHtml(document, command);
    return false;
  }

  public static String queryCommandValue(Document document, String command) {
    requireHtml(document, command);
    return "";
  }

  private static void requireHtml(Document document, String command) {
    if (!Tree.state(document).html) {
      throw new DOMException(command + ": the document is XML", DOMException.INVALID_STATE_ERROR);
    }
  }
}
