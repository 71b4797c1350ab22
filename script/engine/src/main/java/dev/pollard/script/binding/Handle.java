package dev.pollard.script.binding;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSArrayObject;
import com.oracle.truffle.js.runtime.builtins.JSDateObject;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.ScriptObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JavaScript value in the hands of Java code. */
public class Handle implements ScriptObject {
  final BoundRealm realm;
  private final Object value;

  /** The realm is where the value was met. */
  public Handle(BoundRealm realm, Object value) {
    this.realm = realmOf(realm, value);
    this.value = value;
  }

  /** A function's own realm, or for any other value the one where it was met. */
  static BoundRealm realmOf(BoundRealm met, Object value) {
    return value instanceof JSFunctionObject function ? BoundRealm.of(function.getRealm()) : met;
  }

  Object valueIn(BoundRealm other) {
    if (other.stack() != realm.stack()) {
      throw new IllegalArgumentException("A script value cannot be given to another window");
    }
    return value;
  }

  @Override
  public RealmHost host() {
    return realm.host();
  }

  @Override
  public boolean isObject() {
    return value instanceof JSObject;
  }

  @Override
  public boolean isCallable() {
    return JSRuntime.isCallable(value);
  }

  @Override
  public boolean isConstructor() {
    return JSRuntime.isConstructor(value);
  }

  @Override
  public @Nullable Object read(String name) {
    return run(() -> FromScript.any(realm, property(name)));
  }

  @Override
  public @Nullable Object readSymbol(String name) {
    return run(
        () -> {
          Object symbol = FromScript.member(realm.js().getSymbolConstructor(), name);
          return FromScript.any(realm, JSObject.get(object(), symbol));
        });
  }

  @Override
  public boolean isArray() {
    return value instanceof JSArrayObject;
  }

  @Override
  public @Nullable Double timeValue() {
    return value instanceof JSDateObject date ? date.getTimeMillis() : null;
  }

  @Override
  public boolean hasOwn(String name) {
    return quietly(() -> object().hasOwnProperty(Strings.fromJavaString(name)));
  }

  @Override
  public void define(String name, @Nullable Object item) {
    TruffleString key = Strings.fromJavaString(name);
    quietly(() -> JSRuntime.createDataPropertyOrThrow(object(), key, ToScript.value(realm, item)));
  }

  @Override
  public @Nullable Object get(String name) {
    return run(() -> FromScript.anyOrNull(realm, property(name)));
  }

  @Override
  public void set(String name, @Nullable Object item) {
    TruffleString key = Strings.fromJavaString(name);
    run(() -> JSObject.set(object(), key, ToScript.value(realm, item), true, null));
  }

  @Override
  public @Nullable Object callOn(@Nullable Object receiver, @Nullable Object... arguments) {
    return run(
        () -> FromScript.any(realm, apply(value, ToScript.value(realm, receiver), arguments)));
  }

  @Override
  public @Nullable Object call(@Nullable Object... arguments) {
    return run(() -> FromScript.anyOrNull(realm, apply(value, Undefined.instance, arguments)));
  }

  @Override
  public @Nullable Object invoke(String method, @Nullable Object... arguments) {
    return run(() -> FromScript.anyOrNull(realm, apply(property(method), value, arguments)));
  }

  @Override
  public Object construct(@Nullable Object... arguments) {
    return run(() -> FromScript.object(Functions.construct(value, convert(arguments).toArray())));
  }

  @Override
  public List<@Nullable Object> toList() {
    return run(() -> FromScript.sequence(object(), item -> FromScript.anyOrNull(realm, item)));
  }

  @Override
  public Map<String, @Nullable Object> toMap() {
    return run(
        () -> {
          Map<String, @Nullable Object> map = new LinkedHashMap<>();
          for (TruffleString name : JSObject.enumerableOwnNames(object())) {
            map.put(name.toString(), FromScript.anyOrNull(realm, JSObject.get(object(), name)));
          }
          return map;
        });
  }

  @Override
  public @Nullable String toJson() {
    return realm.host().realm().toJson(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Handle handle && handle.value.equals(value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  /** The value as a console shows it. */
  @Override
  public String toString() {
    return realm.stack().isClosed()
        ? "[value of a closed window]"
        : quietly(() -> Exceptions.summarize(value));
  }

  final <T> T quietly(Supplier<T> steps) {
    return realm.stack().enterQuietly(realm, steps);
  }

  private <T extends @Nullable Object> T run(Supplier<T> steps) {
    return realm.stack().enter(realm, steps);
  }

  private JSDynamicObject object() {
    return (JSDynamicObject) JSRuntime.toObject(value);
  }

  private Object property(String name) {
    return JSObject.get(object(), Strings.fromJavaString(name));
  }

  private Object apply(Object function, Object receiver, @Nullable Object... arguments) {
    return Functions.call(function, receiver, convert(arguments).toArray());
  }

  private List<Object> convert(@Nullable Object... arguments) {
    List<Object> values = new ArrayList<>(arguments.length);
    for (Object argument : arguments) {
      values.add(ToScript.value(realm, argument));
    }
    return values;
  }
}
