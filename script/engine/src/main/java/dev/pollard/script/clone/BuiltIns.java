package dev.pollard.script.clone;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.array.TypedArrayFactory;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import com.oracle.truffle.js.runtime.builtins.JSArrayObject;
import com.oracle.truffle.js.runtime.builtins.JSBigIntObject;
import com.oracle.truffle.js.runtime.builtins.JSBooleanObject;
import com.oracle.truffle.js.runtime.builtins.JSDataViewObject;
import com.oracle.truffle.js.runtime.builtins.JSDateObject;
import com.oracle.truffle.js.runtime.builtins.JSError;
import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import com.oracle.truffle.js.runtime.builtins.JSMap;
import com.oracle.truffle.js.runtime.builtins.JSMapObject;
import com.oracle.truffle.js.runtime.builtins.JSNumberObject;
import com.oracle.truffle.js.runtime.builtins.JSObjectPrototypeObject;
import com.oracle.truffle.js.runtime.builtins.JSRegExp;
import com.oracle.truffle.js.runtime.builtins.JSRegExpObject;
import com.oracle.truffle.js.runtime.builtins.JSSet;
import com.oracle.truffle.js.runtime.builtins.JSSetObject;
import com.oracle.truffle.js.runtime.builtins.JSStringObject;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSOrdinaryObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import com.oracle.truffle.js.runtime.util.JSHashMap;
import dev.pollard.script.binding.Functions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How each of JavaScript's own kinds of object is cloned. */
final class BuiltIns {
  private static final List<JSErrorType> ERROR_TYPES =
      List.of(
          JSErrorType.EvalError,
          JSErrorType.RangeError,
          JSErrorType.ReferenceError,
          JSErrorType.SyntaxError,
          JSErrorType.TypeError,
          JSErrorType.URIError);

  private BuiltIns() {}

  /** How to make another such object, or null if it cannot be cloned. */
  static Copy.@Nullable Blank blankOf(JSObject object) {
    if (isPlain(object)) {
      return to -> to.realm().newObject();
    } else if (object instanceof JSArrayObject) {
      return constructed(JSRealm::getArrayConstructor, JSObject.get(object, JSArray.LENGTH));
    } else if (object instanceof JSDateObject date) {
      return constructed(JSRealm::getDateConstructor, date.getTimeMillis());
    } else if (object instanceof JSRegExpObject pattern) {
      Object source = JSObject.get(object, JSRegExp.SOURCE);
      return constructed(
          JSRealm::getRegExpConstructor, source, JSObject.get(pattern, JSRegExp.FLAGS));
    } else if (object instanceof JSMapObject) {
      return constructed(JSRealm::getMapConstructor);
    } else if (object instanceof JSSetObject) {
      return constructed(JSRealm::getSetConstructor);
    } else if (object instanceof JSArrayBufferObject buffer) {
      return buffer(buffer);
    } else if (object instanceof JSErrorObject error) {
      return error(error);
    }
    Object primitive = unboxed(object);
    return primitive == null ? null : to -> JSRuntime.toObject(primitive);
  }

  static Copy.Blank view(JSArrayBufferViewBase view, Object buffer) {
    int offset = view.getByteOffset();
    Function<JSRealm, Object> constructor = JSRealm::getDataViewConstructor;
    int length;
    if (view instanceof JSTypedArrayObject array) {
      TypedArrayFactory factory = array.getArrayType().getFactory();
      constructor = js -> js.getArrayBufferViewConstructor(factory);
      length = array.getLength();
    } else {
      length = ((JSDataViewObject) view).getByteLength();
    }
    return constructed(
        constructor, buffer, offset, view.hasAutoLength() ? Undefined.instance : length);
  }

  /** The names of the properties that are cloned with an object. */
  static List<TruffleString> keysOf(JSObject object) {
    if (object instanceof JSErrorObject) {
      return List.of(Strings.CAUSE);
    }
    return isPlain(object) || object instanceof JSArrayObject
        ? JSObject.enumerableOwnNames(object)
        : List.of();
  }

  /** What goes in {@link Copy#entries}. */
  static List<Object> entriesOf(JSObject object) {
    List<Object> entries = new ArrayList<>();
    JSHashMap table = tableOf(object);
    if (table != null) {
      for (JSHashMap.Cursor cursor = table.getEntries(); cursor.advance(); ) {
        entries.add(cursor.getKey());
        if (object instanceof JSMapObject) {
          entries.add(cursor.getValue());
        }
      }
    }
    return entries;
  }

  static @Nullable JSHashMap tableOf(Object object) {
    if (object instanceof JSMapObject map) {
      return JSMap.getInternalMap(map);
    }
    return object instanceof JSSetObject set ? JSSet.getInternalSet(set) : null;
  }

  private static boolean isPlain(JSObject object) {
    return object instanceof JSOrdinaryObject || object instanceof JSObjectPrototypeObject;
  }

  private static @Nullable Object unboxed(JSObject object) {
    if (object instanceof JSBooleanObject boxed) {
      return boxed.getBooleanValue();
    } else if (object instanceof JSNumberObject boxed) {
      return boxed.getNumber();
    } else if (object instanceof JSStringObject boxed) {
      return boxed.getString();
    }
    return object instanceof JSBigIntObject boxed ? boxed.getBigIntValue() : null;
  }

  static Copy.Blank buffer(JSArrayBufferObject buffer) {
    if (buffer.isDetached()) {
      throw Serializer.refusal("An ArrayBuffer is detached");
    }
    byte[] bytes = JSArrayBuffer.getByteArray(buffer).clone();
    int length = buffer.getByteLength();
    int maxLength = buffer.getMaxByteLength();
    return to ->
        JSArrayBuffer.createArrayBuffer(
            to.realm().context(), to.realm().js(), bytes.clone(), length, maxLength);
  }

  private static Copy.Blank error(JSErrorObject error) {
    String name = JSObject.get(error, JSError.NAME).toString();
    JSErrorType type =
        ERROR_TYPES.stream()
            .filter(t -> t.name().equals(name))
            .findFirst()
            .orElse(JSErrorType.Error);
    PropertyDescriptor own = error.getOwnProperty(JSError.MESSAGE);
    Object message =
        own != null && own.isDataDescriptor()
            ? JSRuntime.toString(own.getValue())
            : Undefined.instance;
    Object stack =
        JSObject.get(error, JSError.STACK_NAME) instanceof TruffleString text
            ? text
            : Undefined.instance;
    return to -> {
      JSErrorObject clone = JSError.create(type, to.realm().js(), message);
      JSObject.set(clone, JSError.STACK_NAME, stack);
      return clone;
    };
  }

  /** The arguments are primitives or copies. */
  private static Copy.Blank constructed(
      Function<JSRealm, Object> constructor, Object... arguments) {
    return to ->
        Functions.construct(
            constructor.apply(to.realm().js()),
            Arrays.stream(arguments).map(to::valueOf).toArray());
  }
}
