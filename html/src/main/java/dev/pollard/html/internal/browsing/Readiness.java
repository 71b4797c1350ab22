package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.events.internal.Events;
import dev.pollard.webidl.internal.Slot;
import java.util.Objects;

/** A document's {@code readyState}. */
public enum Readiness {
  LOADING,
  INTERACTIVE,
  COMPLETE;

  private static final Slot<Readiness> SLOT = new Slot<>();

  public static Readiness of(Document document) {
    return Objects.requireNonNullElse(SLOT.get(document), COMPLETE);
  }

  static void reset(Document document) {
    SLOT.set(document, LOADING);
  }

  public static void update(Document document, Readiness readiness) {
    if (of(document) != readiness) {
      SLOT.set(document, readiness);
      Events.fire(document, "readystatechange");
    }
  }
}
