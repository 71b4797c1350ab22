package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The methods of an underlying source, sink or transformer, read once when its stream is made. */
final class Hooks {
  private final Environment environment;
  private final @Nullable Object owner;
  private final Map<String, ScriptObject> methods = new HashMap<>();

  Hooks(Environment environment, @Nullable Object owner, String... names) {
    this.environment = environment;
    this.owner = owner;
    for (String name : names) {
      Object method = read(name);
      if (method instanceof ScriptObject function && function.isCallable()) {
        methods.put(name, function);
      } else if (!ScriptValue.UNDEFINED.equals(method)) {
        throw new IllegalArgumentException("A stream's " + name + " is not a function");
      }
    }
  }

  @Nullable Object read(String name) {
    return owner instanceof ScriptObject object ? object.read(name) : ScriptValue.UNDEFINED;
  }

  boolean has(String name) {
    return methods.containsKey(name);
  }

  /** Calls the method, if there is one, and follows its result. It may also throw. */
  CompletableFuture<?> call(String name, @Nullable Object... arguments) {
    ScriptObject method = methods.get(name);
    return method == null
        ? Futures.done()
        : environment.realm().toFuture(method.callOn(owner, arguments));
  }
}
