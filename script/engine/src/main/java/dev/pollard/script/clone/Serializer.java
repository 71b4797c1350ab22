package dev.pollard.script.clone;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.BigInt;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSArray;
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
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import com.oracle.truffle.js.runtime.util.JSHashMap;
import dev.pollard.html.internal.engine.CloneWriter;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.BufferContents;
import dev.pollard.script.binding.Buffers;
import dev.pollard.script.binding.Exceptions;
import dev.pollard.script.binding.FromScript;
import dev.pollard.script.binding.Serialization;
import dev.pollard.script.binding.Wrappers;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#structuredserializewithtransfer">Serializes</a> a value.
 */
public final class Serializer {
  /** An object whose contents are being written: the names of properties, or else plain values. */
  private record Open(@Nullable JSObject properties, Iterator<?> rest) {}

  private final BoundRealm realm;
  private final CloneWriter out = new CloneWriter();

  /** The objects met so far, numbered from 0 and starting with those that are transferred. */
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

  /** The path to the current object, in place of recursion. */
  private final Deque<Open> path = new ArrayDeque<>();

  private Serializer(BoundRealm realm) {
    this.realm = realm;
  }

  /** Takes JavaScript values. Detaches the array buffers in the transfer list. */
  public static Snapshot serialize(BoundRealm realm, Object value, List<Object> transfer) {
    Serializer serializer = new Serializer(realm);
    transfer.forEach(serializer::reserve);
    serializer.out.writeByte(Tag.VERSION);
    serializer.write(value);
    while (!serializer.path.isEmpty()) {
      serializer.writeNextOf(serializer.path.element());
      TruffleSafepoint.poll(null);
    }
    // The buffers go last, since a getter may still change or detach one.
    transfer.forEach(Serializer::requireAttached);
    return new Snapshot(serializer.out.toBytes(), transfer.stream().map(Serializer::move).toList());
  }

  private void reserve(Object value) {
    if (!(value instanceof JSArrayBufferObject
        || Wrappers.unwrap(value) instanceof PlatformObject)) {
      throw refusal(Exceptions.summarize(value) + " cannot be transferred");
    } else if (numbers.put(value, numbers.size()) != null) {
      throw refusal("An object is in the transfer list twice");
    }
  }

  private static Object move(Object value) {
    return value instanceof JSArrayBufferObject buffer
        ? BufferContents.detach(buffer)
        : Objects.requireNonNull(Wrappers.unwrap(value));
  }

  private void writeNextOf(Open open) {
    if (!open.rest().hasNext()) {
      path.pop();
      Tag.END.write(out);
      return;
    }
    Object next = open.rest().next();
    JSObject owner = open.properties();
    if (owner == null) {
      write(next);
    } else if (owner.hasOwnProperty(next)) { // An earlier getter may have deleted it.
      long index = JSRuntime.propertyKeyToArrayIndex(next);
      write(index >= 0 && index <= Integer.MAX_VALUE ? (Object) (int) index : next);
      write(JSObject.get(owner, next));
    }
  }

  private void write(Object value) {
    if (value instanceof JSObject object) {
      Integer number = numbers.putIfAbsent(object, numbers.size());
      if (number == null) {
        writeObject(object);
      } else {
        Tag.REFERENCE.write(out).writeInt(number);
      }
    } else if (value instanceof TruffleString string) {
      Tag.STRING.write(out).writeString(string.toString());
    } else if (value instanceof Integer number) {
      Tag.INTEGER.write(out).writeInt(number);
    } else if (value instanceof BigInt number) {
      Tag.BIGINT.write(out).writeBytes(number.bigIntegerValue().toByteArray());
    } else if (value instanceof Number number) {
      Tag.NUMBER.write(out).writeDouble(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      (truth ? Tag.TRUE : Tag.FALSE).write(out);
    } else if (FromScript.isNullish(value)) {
      (value == Null.instance ? Tag.NULL : Tag.UNDEFINED).write(out);
    } else {
      throw uncloneable(value);
    }
  }

  private void writeObject(JSObject object) {
    Object platformObject = Wrappers.unwrap(object);
    if (platformObject != null) {
      writePlatformObject(object, platformObject);
    } else if (object instanceof JSOrdinaryObject || object instanceof JSObjectPrototypeObject) {
      Tag.OBJECT.write(out);
      path.push(new Open(object, JSObject.enumerableOwnNames(object).iterator()));
    } else if (object instanceof JSArrayObject) {
      Tag.ARRAY.write(out).writeLong(JSRuntime.toLength(JSObject.get(object, JSArray.LENGTH)));
      path.push(new Open(object, JSObject.enumerableOwnNames(object).iterator()));
    } else if (object instanceof JSMapObject map) {
      writeEntries(Tag.MAP, JSMap.getInternalMap(map));
    } else if (object instanceof JSSetObject set) {
      writeEntries(Tag.SET, JSSet.getInternalSet(set));
    } else if (object instanceof JSDateObject date) {
      Tag.DATE.write(out).writeDouble(date.getTimeMillis());
    } else if (object instanceof JSRegExpObject pattern) {
      writePattern(pattern);
    } else if (object instanceof JSArrayBufferObject buffer) {
      requireAttached(buffer);
      Tag.ARRAY_BUFFER.write(out).writeInt(buffer.getMaxByteLength());
      out.writeBytes(Buffers.bytesOf(buffer));
    } else if (object instanceof JSArrayBufferViewBase view) {
      writeView(view);
    } else if (object instanceof JSErrorObject error) {
      writeError(error);
    } else {
      Tag.BOXED.write(out);
      write(unboxed(object));
    }
  }

  private void writePlatformObject(JSObject wrapper, Object object) {
    Serialization serialization = realm.catalog().serializationOf(object);
    if (serialization == null) {
      throw uncloneable(wrapper);
    }
    Tag.PLATFORM_OBJECT.write(out).writeString(serialization.name());
    serialization.write().accept(object, out);
  }

  private void writeEntries(Tag tag, JSHashMap table) {
    List<Object> entries = new ArrayList<>();
    for (JSHashMap.Cursor cursor = table.getEntries(); cursor.advance(); ) {
      entries.add(cursor.getKey());
      if (tag == Tag.MAP) {
        entries.add(cursor.getValue());
      }
    }
    tag.write(out);
    path.push(new Open(null, entries.iterator()));
  }

  /** Asks a fresh copy, since script can give the object itself properties of these names. */
  private void writePattern(JSRegExpObject pattern) {
    Object copy = JSRegExp.create(realm.context(), realm.js(), JSRegExp.getCompiledRegex(pattern));
    Tag.REGEXP.write(out).writeString(FromScript.string(FromScript.member(copy, "source")));
    out.writeString(FromScript.string(FromScript.member(copy, "flags")));
  }

  private void writeView(JSArrayBufferViewBase view) {
    requireAttached(view);
    int length =
        view instanceof JSTypedArrayObject array
            ? array.getLength()
            : ((JSDataViewObject) view).getByteLength();
    Tag.VIEW.write(out).writeString(view.getClassName().toString());
    out.writeInt(view.getByteOffset());
    out.writeInt(view.hasAutoLength() ? -1 : length);
    write(view.getArrayBuffer());
  }

  private void writeError(JSErrorObject error) {
    Object name = JSObject.get(error, JSError.NAME);
    PropertyDescriptor message = error.getOwnProperty(JSError.MESSAGE);
    Tag.ERROR.write(out).writeString(name instanceof TruffleString ? name.toString() : "Error");
    write(
        message != null && message.isDataDescriptor()
            ? JSRuntime.toString(message.getValue())
            : Undefined.instance);
    write(
        JSObject.get(error, JSError.STACK_NAME) instanceof TruffleString stack
            ? stack
            : Undefined.instance);
    path.push(new Open(error, List.of(Strings.CAUSE).iterator()));
  }

  private static Object unboxed(JSObject object) {
    if (object instanceof JSBooleanObject boxed) {
      return boxed.getBooleanValue();
    } else if (object instanceof JSNumberObject boxed) {
      return boxed.getNumber();
    } else if (object instanceof JSStringObject boxed) {
      return boxed.getString();
    } else if (object instanceof JSBigIntObject boxed) {
      return boxed.getBigIntValue();
    }
    throw uncloneable(object);
  }

  private static void requireAttached(Object value) {
    if (Buffers.is(value, "BufferSource") && Buffers.isOutOfBounds(value)) {
      throw refusal("An ArrayBuffer is detached, or too short for its view");
    }
  }

  private static DOMException uncloneable(Object value) {
    return refusal(Exceptions.summarize(value) + " cannot be cloned");
  }

  static DOMException refusal(String message) {
    return new DOMException(message, DOMException.DATA_CLONE_ERROR);
  }
}
