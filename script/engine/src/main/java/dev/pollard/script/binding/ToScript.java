package dev.pollard.script.binding;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.scripting.HostFunction;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts Java values to JavaScript values. */
public final class ToScript {
  /** JavaScript's {@code undefined}. */
  public static final Object UNDEFINED = Undefined.instance;

  /** JavaScript's {@code null}. */
  public static final Object NULL = Null.instance;

  private static final Map<String, HiddenKey> FROZEN_ARRAYS = new ConcurrentHashMap<>();

  private ToScript() {}

  /** Converts any value, by its class. */
  public static Object value(BoundRealm realm, @Nullable Object value) {
    if (value instanceof PlatformObject object) {
      return Wrappers.wrap(realm, object);
    } else if (value == null) {
      return Null.instance;
    } else if (value instanceof String string) {
      return Strings.fromJavaString(string);
    } else if (value instanceof Boolean || value instanceof Integer) {
      return value;
    } else if (value instanceof Number number) {
      return number(number.doubleValue());
    } else if (value instanceof Handle handle) {
      return handle.valueIn(realm);
    } else if (value == ScriptValue.UNDEFINED) {
      return Undefined.instance;
    }
    return compound(realm, value);
  }

  private static Object compound(BoundRealm realm, Object value) {
    if (value instanceof Throwable exception) {
      return Exceptions.toValue(realm, exception);
    } else if (value instanceof Collection<?> items) {
      return sequence(realm, items, item -> value(realm, item));
    } else if (value instanceof Map<?, ?> entries) {
      JSObject object = realm.newObject();
      entries.forEach((key, item) -> define(object, String.valueOf(key), value(realm, item)));
      return object;
    } else if (value instanceof byte[] bytes) {
      return Buffers.newArrayBuffer(realm, bytes);
    } else if (value instanceof CompletableFuture<?> future) {
      return Promises.fromFuture(realm, future, result -> value(realm, result));
    } else if (value instanceof HostFunction function) {
      return hostFunction(realm, "", function);
    } else if (value instanceof CharSequence || value instanceof Character) {
      return Strings.fromJavaString(value.toString());
    }
    Object callback = realm.stack().counterparts().get(value);
    if (callback == null) {
      throw unsupported(value);
    }
    return callback;
  }

  /**
   * Converts a union's value: one of the given class in its own way, and any other by its class.
   */
  public static <T> Object either(
      BoundRealm realm, @Nullable Object value, Class<T> type, Function<T, Object> convert) {
    return type.isInstance(value) ? convert.apply(type.cast(value)) : value(realm, value);
  }

  /** Converts a string. */
  public static Object string(@Nullable String value) {
    return value == null ? Null.instance : Strings.fromJavaString(value);
  }

  /** Converts a boolean. */
  public static Object bool(boolean value) {
    return value;
  }

  /** Converts a signed integer. */
  public static Object number(int value) {
    return value;
  }

  /** Converts any other number. */
  public static Object number(double value) {
    return JSRuntime.doubleToNarrowestNumber(value);
  }

  /** Converts an {@code unsigned long}, whose 32 bits Java keeps in an {@code int}. */
  public static Object unsigned(int value) {
    return value >= 0 ? (Object) value : (Object) (double) Integer.toUnsignedLong(value);
  }

  /** Converts a nullable value whose conversion takes no null. */
  public static <T> Object nullable(@Nullable T value, Function<T, Object> conversion) {
    return value == null ? Null.instance : conversion.apply(value);
  }

  /** Makes an array. */
  public static <T> Object sequence(
      BoundRealm realm, @Nullable Collection<T> items, Function<T, Object> conversion) {
    if (items == null) {
      return Null.instance;
    }
    List<Object> values = new ArrayList<>(items.size());
    for (T item : items) {
      values.add(conversion.apply(item));
    }
    return realm.newArray(values);
  }

  /** Makes the value of a {@code FrozenArray} attribute: the same array until its items change. */
  public static Object frozenArray(Call call, String attribute, @Nullable Collection<?> items) {
    if (items == null) {
      return Null.instance;
    }
    record Frozen(List<?> items, JSDynamicObject array) {}
    HiddenKey key = FROZEN_ARRAYS.computeIfAbsent(attribute, HiddenKey::new);
    List<?> now = new ArrayList<>(items);
    if (JSDynamicObject.getOrNull(call.receiver(), key) instanceof Frozen last
        && last.items().equals(now)) {
      return last.array();
    }
    JSDynamicObject array = (JSDynamicObject) call.result(now);
    array.setIntegrityLevel(true, true);
    JSObjectUtil.putHiddenProperty(call.receiver(), key, new Frozen(now, array));
    return array;
  }

  /** Adds a member to the object for a dictionary or a record. */
  public static void define(Object object, String name, Object value) {
    JSRuntime.createDataProperty((JSDynamicObject) object, Strings.fromJavaString(name), value);
  }

  /** Makes a function that calls the embedder's. */
  public static Object hostFunction(BoundRealm realm, String name, HostFunction function) {
    return realm.function(
        name,
        0,
        call -> {
          List<@Nullable Object> arguments = new ArrayList<>();
          for (int i = 0; i < call.count(); i++) {
            arguments.add(FromScript.anyOrNull(realm, call.argument(i)));
          }
          return call.result(function.call(Collections.unmodifiableList(arguments)));
        });
  }

  static IllegalArgumentException unsupported(Object value) {
    return new IllegalArgumentException(
        "A " + value.getClass().getName() + " cannot be given to script");
  }
}
