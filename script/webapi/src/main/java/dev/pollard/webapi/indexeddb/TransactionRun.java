package dev.pollard.webapi.indexeddb;

import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.storage.internal.indexed.Transaction;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://w3c.github.io/IndexedDB/#transaction-lifecycle">life of a transaction</a>:
 * it waits for its stores, carries out one request in each task, and commits when none is left.
 */
final class TransactionRun {
  private enum State {
    /** Script may add requests. */
    ACTIVE,
    INACTIVE,
    COMMITTING,
    FINISHED
  }

  /** A step with no request is one that script does not see, such as filling a new index. */
  private record Step(@Nullable IDBRequest request, Supplier<@Nullable Object> operation) {}

  private final IDBTransaction transaction;
  private final IDBFactory factory;
  private final Transaction data;
  private final ArrayDeque<Step> steps = new ArrayDeque<>();
  private State state = State.ACTIVE;
  private @Nullable DOMException error;
  private Consumer<Boolean> onEnd = committed -> {};

  TransactionRun(IDBTransaction transaction, IDBFactory factory, Transaction data) {
    this.transaction = transaction;
    this.factory = factory;
    this.data = data;
  }

  /** For a transaction that script makes. It is active until that script's microtasks have run. */
  void beginInTurn() {
    transaction.realm().agent().afterMicrotasks(() -> move(State.ACTIVE, State.INACTIVE));
    factory.whenGranted(data.claim(), this::begin);
  }

  /** For an upgrade, which has the database to itself. */
  void beginNow(Consumer<Boolean> onEnd) {
    this.onEnd = onEnd;
    try {
      data.begin();
    } catch (DOMException e) {
      data.rollBack();
      throw e;
    }
  }

  @Nullable DOMException error() {
    return error;
  }

  void checkActive(String operation) {
    if (state != State.ACTIVE) {
      String cause = state == State.FINISHED ? "has finished" : "is not active";
      throw new DOMException(
          operation + ": the transaction " + cause, DOMException.TRANSACTION_INACTIVE_ERROR);
    }
  }

  void checkUnfinished(String operation) {
    if (state == State.FINISHED) {
      throw wrongState(operation, "has finished");
    }
  }

  /** Serializes a value. Its getters must not be able to add requests meanwhile. */
  RecordValue snapshot(String operation, @Nullable Object value) {
    Realm realm = transaction.realm();
    byte[] bytes;
    checkActive(operation);
    state = State.INACTIVE;
    try {
      bytes = realm.serializeForStorage(value);
    } finally {
      move(State.INACTIVE, State.ACTIVE);
    }
    checkActive(operation);
    return new RecordValue(realm, bytes);
  }

  IDBRequest addRequest(Object source, Supplier<@Nullable Object> operation) {
    IDBRequest request = new IDBRequest(factory, source, transaction);
    repeatRequest(request, operation);
    return request;
  }

  void repeatRequest(IDBRequest request, Supplier<@Nullable Object> operation) {
    // A getter in an array that was given as a key may have ended the transaction.
    checkActive("IndexedDB");
    request.restart();
    steps.add(new Step(request, operation));
  }

  void addStep(Runnable work) {
    steps.add(new Step(null, withoutResult(work)));
  }

  static Supplier<@Nullable Object> withoutResult(Runnable work) {
    return () -> {
      work.run();
      return ScriptValue.UNDEFINED;
    };
  }

  void requestCommit() {
    if (!move(State.ACTIVE, State.COMMITTING)) {
      throw wrongState("commit", "is not active");
    }
  }

  void requestAbort() {
    checkUnfinished("abort");
    if (state == State.COMMITTING) {
      throw wrongState("abort", "is committing");
    }
    abort(null);
  }

  /** Fires an event whose listeners may add requests, and goes on according to what they did. */
  void fireWhileActive(IDBRequest request, Event event) {
    DOMException failure = request.getError();
    move(State.INACTIVE, State.ACTIVE);
    boolean threw = factory.fireAndSeeIfThrown(request, event);
    boolean wasActive = move(State.ACTIVE, State.INACTIVE);
    if (wasActive && threw) {
      abort(aborted("a listener of its " + event.getType() + " event threw an exception"));
    } else if (failure != null && !event.getDefaultPrevented()) {
      abort(failure);
    } else {
      goOn();
    }
  }

  /** Rolls back with no event, as the environment ends. */
  void abandon() {
    state = State.FINISHED;
    steps.clear();
    data.rollBack();
  }

  private void begin() {
    move(State.ACTIVE, State.INACTIVE);
    if (state != State.FINISHED && succeeds(data::begin)) {
      goOn();
    }
  }

  /**
   * Commits in the task of the last request, and not in one of its own. A window that is then left
   * alone holds no lock that other windows would wait for.
   */
  private void goOn() {
    if (state == State.FINISHED) {
      return;
    }
    if (steps.isEmpty()) {
      commit();
    } else {
      factory.environment.queueTask(this::takeStep);
    }
  }

  private void takeStep() {
    Step step = steps.peek();
    if (step == null) {
      // An abort has emptied the queue.
      return;
    }
    IDBRequest request = step.request;
    Object result;
    try {
      result = underLimits(step.operation);
    } catch (DOMException e) {
      if (request == null || state == State.COMMITTING || e instanceof QuotaExceededError) {
        abort(e);
      } else {
        steps.remove();
        fireWhileActive(request, request.fail(e));
      }
      return;
    } catch (RuntimeException e) {
      abort(new DOMException("IndexedDB: " + e.getMessage(), DOMException.UNKNOWN_ERROR, e));
      throw e;
    }
    steps.poll();
    if (request == null) {
      goOn();
    } else {
      fireWhileActive(request, request.succeed(result));
    }
  }

  /** Runs an operation as a script, so that the limits on time and memory hold for it. */
  private @Nullable Object underLimits(Supplier<@Nullable Object> operation) {
    List<@Nullable Object> result = new ArrayList<>(1);
    transaction.realm().runAsScript(() -> result.add(operation.get()));
    return result.get(0);
  }

  private void commit() {
    state = State.COMMITTING;
    if (succeeds(data::commit)) {
      transaction.keepNames();
      queueEnd(new Event("complete"), true);
    }
  }

  private void abort(@Nullable DOMException cause) {
    if (state == State.FINISHED) {
      return;
    }
    state = State.FINISHED;
    error = cause;
    data.rollBack();
    transaction.keepNames();
    for (Step step = steps.poll(); step != null; step = steps.poll()) {
      IDBRequest request = step.request;
      if (request != null) {
        String why = cause == null ? "abort() was called" : cause.getMessage();
        factory.environment.queueTask(() -> Events.fire(request, request.fail(aborted(why))));
      }
    }
    queueEnd(new Event("abort", Events.BUBBLES), false);
  }

  private void queueEnd(Event event, boolean committed) {
    factory.environment.queueTask(
        () -> {
          state = State.FINISHED;
          transaction.getDb().finish(transaction, event);
          onEnd.accept(committed);
        });
  }

  /** Runs work on the store, and aborts if it fails. */
  private boolean succeeds(Runnable work) {
    try {
      work.run();
      return true;
    } catch (DOMException e) {
      abort(e);
      return false;
    }
  }

  /** Changes the state if it is the expected one, and tells whether it was. */
  private boolean move(State from, State to) {
    boolean expected = state == from;
    if (expected) {
      state = to;
    }
    return expected;
  }

  private static DOMException aborted(String cause) {
    return new DOMException("The transaction was aborted: " + cause, DOMException.ABORT_ERROR);
  }

  private static DOMException wrongState(String operation, String cause) {
    return new DOMException(
        operation + ": the transaction " + cause, DOMException.INVALID_STATE_ERROR);
  }
}
