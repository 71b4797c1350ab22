package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Feeds a stream from an iterator, for {@code ReadableStream.from}. */
public final class IteratorSource implements Source {
  private final Realm realm;
  private final ScriptObject iterator;
  private final @Nullable Object next;

  /** The values of an iterator that is not asynchronous may be promises, which are awaited. */
  private final boolean awaitsValues;

  private IteratorSource(Realm realm, Object iterable) {
    this.realm = realm;
    ScriptObject handle = realm.toHandle(iterable);
    Object method = handle.readSymbol("asyncIterator");
    awaitsValues = isAbsent(method);
    iterator =
        object(
            realm.toHandle(call(awaitsValues ? handle.readSymbol("iterator") : method, iterable)));
    next = iterator.read("next");
  }

  public static ReadableStream from(Environment environment, Object iterable) {
    Source source = new IteratorSource(environment.realm(), iterable);
    return new ReadableStream(environment, source, new ChunkQueue(0));
  }

  @Override
  public CompletableFuture<?> pull(StreamController controller) {
    return realm.toFuture(call(next, iterator)).thenCompose(step -> take(object(step), controller));
  }

  private CompletableFuture<@Nullable Void> take(ScriptObject step, StreamController controller) {
    if (realm.toDictionary(step, IteratorStep.class).getDone()) {
      controller.closeIfOpen();
      return Futures.done();
    }
    Object value = step.read("value");
    return (awaitsValues ? realm.toFuture(value) : CompletableFuture.completedFuture(value))
        .thenAccept(controller.stream::offer);
  }

  @Override
  public CompletableFuture<?> cancel(@Nullable Object reason) {
    Object method = iterator.read("return");
    return isAbsent(method)
        ? Futures.done()
        : realm.toFuture(call(method, iterator, reason)).thenApply(IteratorSource::object);
  }

  private static boolean isAbsent(@Nullable Object value) {
    return value == null || ScriptValue.UNDEFINED.equals(value);
  }

  private static @Nullable Object call(
      @Nullable Object method, Object receiver, @Nullable Object... arguments) {
    if (method instanceof ScriptObject function && function.isCallable()) {
      return function.callOn(receiver, arguments);
    }
    throw new IllegalArgumentException("ReadableStream.from: the value is not iterable");
  }

  private static ScriptObject object(@Nullable Object value) {
    if (value instanceof ScriptObject object && object.isObject()) {
      return object;
    }
    throw new IllegalArgumentException("ReadableStream.from: the iterator gave no object");
  }
}
