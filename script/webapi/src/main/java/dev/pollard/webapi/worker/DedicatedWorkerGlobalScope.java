package dev.pollard.webapi.worker;

import dev.pollard.html.internal.messaging.StructuredSerializeOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The global object of a worker that has one owner. */
public final class DedicatedWorkerGlobalScope extends WorkerGlobalScope {
  DedicatedWorkerGlobalScope(WorkerEnvironment environment) {
    super(environment);
  }

  public String getName() {
    return environment.workerOptions().getName();
  }

  public void postMessage(@Nullable Object message, List<Object> transfer) {
    environment.innerPort().postMessage(message, transfer);
  }

  public void postMessage(@Nullable Object message, StructuredSerializeOptions options) {
    environment.innerPort().postMessage(message, options);
  }

  /** The running script and its microtasks go on to their end, and what they post arrives. */
  public void close() {
    environment.realm().agent().afterMicrotasks(environment::end);
  }
}
