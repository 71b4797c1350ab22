package dev.pollard.webapi.indexeddb;

import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.DOMException;
import org.jspecify.annotations.Nullable;

/** An <a href="https://w3c.github.io/IndexedDB/#request-api">operation</a> and its outcome. */
public sealed class IDBRequest extends EventTarget permits IDBOpenDBRequest {
  @Nullable IDBTransaction transaction;

  private final @Nullable Object source;
  private boolean done;
  private @Nullable Object result;
  private @Nullable DOMException error;

  IDBRequest(IDBFactory factory, @Nullable Object source, @Nullable IDBTransaction transaction) {
    this.source = source;
    this.transaction = transaction;
    factory.adopt(this);
  }

  public @Nullable Object getResult() {
    checkDone("result");
    return result;
  }

  public @Nullable DOMException getError() {
    checkDone("error");
    return error;
  }

  public @Nullable Object getSource() {
    return source;
  }

  public @Nullable IDBTransaction getTransaction() {
    return transaction;
  }

  public String getReadyState() {
    return done ? "done" : "pending";
  }

  @Override
  protected @Nullable EventTarget getEventParent(Event event) {
    return transaction;
  }

  /** Sets the result, and gives the event that tells of it. */
  Event succeed(@Nullable Object value) {
    done = true;
    result = value;
    error = null;
    return new Event("success");
  }

  /** Sets the error, and gives the event that tells of it. */
  Event fail(DOMException cause) {
    done = true;
    result = ScriptValue.UNDEFINED;
    error = cause;
    return new Event("error", Events.BUBBLES_CANCELABLE);
  }

  /** Makes it pending again, as a cursor does for each step. */
  void restart() {
    done = false;
  }

  private void checkDone(String attribute) {
    if (!done) {
      throw new DOMException(
          attribute + ": the request has not finished", DOMException.INVALID_STATE_ERROR);
    }
  }
}
