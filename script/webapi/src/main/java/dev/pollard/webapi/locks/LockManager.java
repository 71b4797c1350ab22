package dev.pollard.webapi.locks;

import dev.pollard.events.AbortSignal;
import dev.pollard.events.internal.AbortSteps;
import dev.pollard.html.internal.browsing.BrowsingGroup;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code navigator.locks}. */
public final class LockManager extends PlatformObject {
  private static final SparseField<Environment, LockManager> OF_ENVIRONMENT = new SparseField<>();
  private static final SparseField<BrowsingGroup, Map<Origin, Map<String, Resource>>> SHARED =
      new SparseField<>();

  private final Environment environment;
  private final Map<String, Resource> resources;
  private final String clientId = UUID.randomUUID().toString();

  private LockManager(Environment environment) {
    this.environment = environment;
    this.resources =
        SHARED
            .getOrCreate(environment.group(), unused -> new HashMap<>())
            .computeIfAbsent(environment.origin(), unused -> new LinkedHashMap<>());
    environment.onDiscard(
        () -> {
          locks(resource -> resource.waiting)
              .filter(lock -> lock.owner == this)
              .toList()
              .forEach(this::release);
          locks(resource -> resource.held)
              .filter(lock -> lock.owner == this)
              .toList()
              .forEach(this::release);
        });
  }

  public static LockManager getLocks(PlatformObject navigator, Environment environment) {
    return OF_ENVIRONMENT.getOrCreate(environment, LockManager::new);
  }

  public CompletableFuture<@Nullable Object> request(String name, ScriptValue callback) {
    return request(name, LockOptions.DEFAULT, callback);
  }

  public CompletableFuture<@Nullable Object> request(
      String name, LockOptions options, ScriptValue callback) {
    Lock lock = new Lock(this, name, options.getMode(), callback);
    check(lock, options);
    AbortSignal signal = options.getSignal();
    if (signal != null && signal.getAborted()) {
      throw environment.realm().toException(signal.getReason());
    }
    Resource resource = resources.computeIfAbsent(name, unused -> new Resource());
    if (options.getSteal()) {
      List<Lock> robbed = List.copyOf(resource.held);
      resource.held.clear();
      resource.grant(lock);
      DOMException theft =
          new DOMException("The lock \"" + name + "\" was stolen", DOMException.ABORT_ERROR);
      robbed.forEach(each -> each.result.completeExceptionally(theft));
    } else if (options.getIfAvailable() && !(resource.waiting.isEmpty() && resource.admits(lock))) {
      run(lock, null);
    } else {
      resource.waiting.add(lock);
      if (signal != null) {
        lock.ignoreSignal = AbortSteps.add(signal, () -> abort(lock, signal));
      }
      resource.advance();
    }
    return lock.result;
  }

  private void check(Lock lock, LockOptions options) {
    if (environment.origin().isOpaque()) {
      throw new DOMException("request: an opaque origin has no locks", DOMException.SECURITY_ERROR);
    }
    long ways =
        Stream.of(options.getSteal(), options.getIfAvailable(), options.getSignal() != null)
            .filter(asked -> asked)
            .count();
    if (lock.getName().startsWith("-") || ways > 1 || (options.getSteal() && lock.isShared())) {
      throw new DOMException(
          "request: the name starts with a hyphen, or the options do not go together",
          DOMException.NOT_SUPPORTED_ERROR);
    }
  }

  public CompletableFuture<LockManagerSnapshot> query() {
    return CompletableFuture.completedFuture(
        LockManagerSnapshot.builder()
            .held(locks(resource -> resource.held).map(LockManager::describe).toList())
            .pending(locks(resource -> resource.waiting).map(LockManager::describe).toList())
            .build());
  }

  /** Calls a request's callback in a task, and releases the lock once its promise has settled. */
  void run(Lock request, @Nullable Lock granted) {
    environment.queueTask(
        () -> {
          if (request.result.isDone()) {
            return;
          }
          request.ignoreSignal.run();
          var unused =
              call(request.callback, granted)
                  .whenComplete(
                      (value, failure) -> {
                        release(request);
                        if (failure == null) {
                          request.result.complete(value);
                        } else {
                          request.result.completeExceptionally(failure);
                        }
                      });
        });
  }

  private CompletableFuture<@Nullable Object> call(ScriptValue callback, @Nullable Lock granted) {
    try {
      return environment
          .realm()
          .toFuture(((ScriptObject) callback).callOn(ScriptValue.UNDEFINED, granted));
    } catch (ScriptException thrown) {
      return CompletableFuture.failedFuture(thrown);
    }
  }

  private void abort(Lock lock, AbortSignal signal) {
    lock.result.completeExceptionally(environment.realm().toException(signal.getReason()));
    release(lock);
  }

  private void release(Lock lock) {
    Resource resource = resources.get(lock.getName());
    if (resource != null) {
      resource.held.remove(lock);
      resource.waiting.remove(lock);
      resource.advance();
      if (resource.isUnused()) {
        resources.remove(lock.getName());
      }
    }
  }

  private Stream<Lock> locks(Function<Resource, Set<Lock>> which) {
    return resources.values().stream().flatMap(resource -> which.apply(resource).stream());
  }

  private static LockInfo describe(Lock lock) {
    return LockInfo.builder()
        .name(lock.getName())
        .mode(lock.getMode())
        .clientId(lock.owner.clientId)
        .build();
  }
}
