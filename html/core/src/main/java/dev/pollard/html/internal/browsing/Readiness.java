package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.events.internal.Events;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;

/** A document's {@code readyState}. */
public enum Readiness {
  LOADING,
  INTERACTIVE,
  COMPLETE;

  private static final SparseField<Document, Readiness> OF_DOCUMENT = new SparseField<>();

  public static Readiness of(Document document) {
    return Objects.requireNonNullElse(OF_DOCUMENT.get(document), COMPLETE);
  }

  static void reset(Document document) {
    OF_DOCUMENT.set(document, LOADING);
  }

  public static void update(Document document, Readiness readiness) {
    if (of(document) != readiness) {
      OF_DOCUMENT.set(document, readiness);
      Events.fire(document, "readystatechange");
    }
  }

  public static String getReadyState(Document document) {
    return Ascii.toLower(of(document).name());
  }
}
