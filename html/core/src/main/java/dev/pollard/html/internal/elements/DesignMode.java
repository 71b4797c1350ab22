package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;

/**
 * Whether a whole document is <a
 * href="https://html.spec.whatwg.org/#dom-document-designmode">editable</a>.
 */
public final class DesignMode {
  private static final SparseField<Document, Boolean> DESIGN_MODE = new SparseField<>();

  private DesignMode() {}

  static boolean isInDesignMode(Document document) {
    return DESIGN_MODE.get(document) != null;
  }

  public static String getDesignMode(Document document) {
    return isInDesignMode(document) ? "on" : "off";
  }

  public static void setDesignMode(Document document, String mode) {
    if (Ascii.equalsIgnoreCase(mode, "on")) {
      DESIGN_MODE.set(document, true);
    } else if (Ascii.equalsIgnoreCase(mode, "off")) {
      DESIGN_MODE.set(document, null);
    }
  }
}
