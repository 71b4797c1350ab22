package dev.pollard.script.binding;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.objects.IteratorRecord;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://webidl.spec.whatwg.org/#js-type-mapping">Converts</a> JavaScript values to IDL
 * values.
 */
public final class FromScript {
  private FromScript() {}

  /** Whether a value is null or undefined. */
  public static boolean isNullish(Object value) {
    return value == Null.instance || value == Undefined.instance;
  }

  /** Whether a value is undefined. */
  public static boolean isUndefined(Object value) {
    return value == Undefined.instance;
  }

  /** Whether a value is an object or a function. */
  public static boolean isObject(Object value) {
    return value instanceof JSObject;
  }

  /** Whether a value is a function. */
  public static boolean isCallable(Object value) {
    return JSRuntime.isCallable(value);
  }

  /** Whether a value is a number. */
  public static boolean isNumber(Object value) {
    return JSRuntime.isNumber(value);
  }

  /** Whether a value is an object that {@code for…of} accepts. */
  public static boolean isIterable(Object value) {
    return value instanceof JSObject object
        && !isNullish(JSObject.get(object, Symbol.SYMBOL_ITERATOR));
  }

  /** Whether a value implements an interface. */
  public static boolean isInstance(Object value, Class<?> type) {
    return type.isInstance(Wrappers.unwrap(value));
  }

  /** To {@code any}. */
  public static @Nullable Object any(Object value) {
    return any(BoundRealm.current(), value);
  }

  /** To {@code any}, with the realm at hand. */
  public static @Nullable Object any(BoundRealm realm, Object value) {
    if (value instanceof TruffleString string) {
      return Strings.toJavaString(string);
    } else if (value instanceof Boolean) {
      return value;
    } else if (JSRuntime.isNumber(value)) {
      return ((Number) value).doubleValue();
    } else if (isNullish(value)) {
      return value == Null.instance ? null : ScriptValue.UNDEFINED;
    }
    Object object = Wrappers.unwrap(value);
    if (object != null) {
      return object;
    }
    return Buffers.is(value, "BufferSource")
        ? new BufferHandle(realm, value)
        : new Handle(realm, value);
  }

  /** To {@code any} as an embedder sees it, with null for undefined. */
  static @Nullable Object anyOrNull(BoundRealm realm, Object value) {
    return value == Undefined.instance ? null : any(realm, value);
  }

  /** To {@code object}. */
  public static Object object(Object value) {
    if (!isObject(value)) {
      throw new Mismatch("is not an object");
    }
    return Objects.requireNonNull(any(value));
  }

  /** To {@code Function}. */
  public static ScriptObject function(Object value) {
    return new Handle(BoundRealm.current(), requireCallable(value));
  }

  /** To {@code boolean}. */
  public static boolean bool(Object value) {
    return JSRuntime.toBoolean(value);
  }

  /** To {@code DOMString}. */
  public static String string(Object value) {
    return Strings.toJavaString(
        value instanceof TruffleString string ? string : JSRuntime.toString(value));
  }

  /** Applies {@code [LegacyNullToEmptyString]}, before a conversion to a string. */
  public static Object nullToEmpty(Object value) {
    return value == Null.instance ? Strings.EMPTY_STRING : value;
  }

  /** To {@code USVString}. */
  public static String usvString(Object value) {
    return Strings.toJavaString(
        JSRuntime.toString(value).toValidStringUncached(TruffleString.Encoding.UTF_16));
  }

  /** To {@code ByteString}. */
  public static String byteString(Object value) {
    String string = string(value);
    if (string.chars().anyMatch(c -> c > 0xFF)) {
      throw new Mismatch("has a character above U+00FF");
    }
    return string;
  }

  /** To one of an enumeration's values. */
  public static String enumeration(Object value, String name, String... values) {
    String string = string(value);
    if (!Arrays.asList(values).contains(string)) {
      throw new Mismatch("is \"" + string + "\", which is not a " + name);
    }
    return string;
  }

  /** To an interface type. */
  public static <T> T instance(Object value, Class<T> type, String name) {
    Object object = Wrappers.unwrap(value);
    if (!type.isInstance(object)) {
      throw mismatch(name);
    }
    return type.cast(object);
  }

  /** To a sequence or a frozen array. */
  public static <T extends @Nullable Object> List<T> sequence(
      Object value, Function<Object, T> conversion) {
    if (!isObject(value)) {
      throw new Mismatch("is not a sequence");
    }
    IteratorRecord iterator = JSRuntime.getIterator(value);
    List<T> items = new ArrayList<>();
    for (Object step = JSRuntime.iteratorStep(iterator);
        !Boolean.FALSE.equals(step);
        step = JSRuntime.iteratorStep(iterator)) {
      items.add(conversion.apply(JSRuntime.iteratorValue(step)));
      TruffleSafepoint.poll(null);
    }
    return items;
  }

  /** To a record. */
  public static <T extends @Nullable Object> Map<String, T> record(
      Object value, Function<Object, String> keys, Function<Object, T> values) {
    if (!(value instanceof JSObject object)) {
      throw new Mismatch("is not an object");
    }
    Map<String, T> record = new LinkedHashMap<>();
    for (Object key : object.ownPropertyKeys()) {
      PropertyDescriptor property = object.getOwnProperty(key);
      if (property != null && property.getEnumerable()) {
        String name = keys.apply(key);
        record.put(name, values.apply(JSObject.get(object, key)));
      }
    }
    return record;
  }

  /** Checks that a value can be read as a dictionary. */
  public static void requireDictionary(Object value, String name) {
    if (!isObject(value) && !isNullish(value)) {
      throw mismatch(name);
    }
  }

  /** Reads a member of a dictionary, which may be null or undefined. */
  public static Object member(Object dictionary, String name) {
    return dictionary instanceof JSObject object
        ? JSObject.get(object, Strings.fromJavaString(name))
        : Undefined.instance;
  }

  /** Reads a member that a dictionary must have. */
  public static Object requiredMember(Object dictionary, String name) {
    Object value = member(dictionary, name);
    if (value == Undefined.instance) {
      throw new Mismatch("lacks the member " + name);
    }
    return value;
  }

  /** Throws for a value that fits no member of a union. */
  @SuppressWarnings("DoNotCallSuggester") // It ends a chain of conditional expressions.
  public static Object noneOf(String union) {
    throw mismatch(union);
  }

  static RuntimeException mismatch(String type) {
    return new Mismatch("is not of type " + type);
  }

  static Object requireCallable(Object value) {
    if (!isCallable(value)) {
      throw new Mismatch("is not a function");
    }
    return value;
  }
}
