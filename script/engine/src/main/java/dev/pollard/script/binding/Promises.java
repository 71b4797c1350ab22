package dev.pollard.script.binding;

import com.oracle.truffle.js.nodes.promise.NewPromiseCapabilityNode;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import com.oracle.truffle.js.runtime.objects.PromiseCapabilityRecord;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Converts between promises and futures. */
public final class Promises {
  private Promises() {}

  /** A new pending promise with its resolving functions. */
  public static PromiseCapabilityRecord pending(BoundRealm realm) {
    return NewPromiseCapabilityNode.createDefault(realm.js());
  }

  /** Reacts to a value as {@code await} would. Both consumers get JavaScript values. */
  public static void react(
      BoundRealm realm, Object value, Consumer<Object> fulfilled, Consumer<Object> rejected) {
    Object promise = value;
    if (!(value instanceof JSPromiseObject)) {
      PromiseCapabilityRecord adopting = pending(realm);
      Functions.call(adopting.getResolve(), Undefined.instance, value);
      promise = adopting.getPromise();
    }
    Functions.call(
        realm.intrinsics().promiseThen(),
        promise,
        reaction(realm, fulfilled),
        reaction(realm, rejected));
  }

  /** A future for a promise or any other value. It fails with a {@code ScriptException}. */
  public static <T extends @Nullable Object> CompletableFuture<T> toFuture(
      Object value, Function<Object, T> conversion) {
    BoundRealm realm = BoundRealm.current();
    CompletableFuture<Object> settled = new CompletableFuture<>();
    react(
        realm,
        value,
        settled::complete,
        reason -> settled.completeExceptionally(Exceptions.thrown(realm, reason)));
    CompletableFuture<T> result = new CompletableFuture<>();
    onCompletion(settled.thenApply(conversion), result::complete, result::completeExceptionally);
    return result;
  }

  /** The promise for a future. A future gives the same promise while script holds on to it. */
  public static <T extends @Nullable Object> Object fromFuture(
      BoundRealm realm, CompletableFuture<T> future, Function<? super T, Object> conversion) {
    Object promise = realm.stack().counterparts().get(future);
    if (promise != null) {
      return promise;
    }
    PromiseCapabilityRecord capability = pending(realm);
    realm.stack().counterparts().put(future, capability.getPromise());
    onCompletion(
        future,
        value -> settle(realm, capability, capability.getResolve(), () -> conversion.apply(value)),
        failure ->
            settle(
                realm,
                capability,
                capability.getReject(),
                () -> Exceptions.toValue(realm, failure)));
    return capability.getPromise();
  }

  /** Hands on a future's value, or the exception that it failed with, without any wrapping. */
  public static <T extends @Nullable Object> void onCompletion(
      CompletableFuture<T> future, Consumer<? super T> succeeded, Consumer<Throwable> failed) {
    var unused =
        future.whenComplete(
            (value, failure) -> {
              if (failure == null) {
                succeeded.accept(value);
              } else {
                Throwable cause =
                    failure instanceof CompletionException ? failure.getCause() : null;
                failed.accept(cause == null ? failure : cause);
              }
            });
  }

  /** Makes steps give a rejected promise in place of throwing. */
  static Steps rejecting(Steps steps) {
    return call -> {
      try {
        return steps.run(call);
      } catch (RuntimeException e) {
        if (!(call.failure(e) instanceof GraalJSException thrown)) {
          throw e;
        }
        PromiseCapabilityRecord capability = pending(call.realm());
        Functions.call(capability.getReject(), Undefined.instance, thrown.getErrorObject());
        return capability.getPromise();
      }
    };
  }

  private static void settle(
      BoundRealm realm,
      PromiseCapabilityRecord capability,
      Object resolver,
      Supplier<Object> value) {
    if (realm.stack().isClosed()) {
      return;
    }
    // The reactions wait for the end of the task that completed the future.
    realm
        .stack()
        .enterQuietly(
            realm,
            () -> {
              try {
                Functions.call(resolver, Undefined.instance, value.get());
              } catch (IllegalArgumentException e) {
                Functions.call(
                    capability.getReject(), Undefined.instance, Exceptions.toValue(realm, e));
              }
            });
  }

  private static Object reaction(BoundRealm realm, Consumer<Object> consumer) {
    return realm.function(
        "",
        1,
        call -> {
          consumer.accept(call.argument(0));
          return Undefined.instance;
        });
  }
}
