package dev.pollard.webapi.indexeddb;

import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import org.jspecify.annotations.Nullable;

/** A request to open or to delete a database. */
public final class IDBOpenDBRequest extends IDBRequest {
  IDBOpenDBRequest(IDBFactory factory) {
    super(factory, null, null);
  }

  @Override
  protected @Nullable EventTarget getEventParent(Event event) {
    return null;
  }
}
