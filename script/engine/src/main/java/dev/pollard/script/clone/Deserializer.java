package dev.pollard.script.clone;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.BigInt;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayObject;
import com.oracle.truffle.js.runtime.builtins.JSError;
import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import com.oracle.truffle.js.runtime.builtins.JSMap;
import com.oracle.truffle.js.runtime.builtins.JSMapObject;
import com.oracle.truffle.js.runtime.builtins.JSSet;
import com.oracle.truffle.js.runtime.builtins.JSSetObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.BufferContents;
import dev.pollard.script.binding.Buffers;
import dev.pollard.script.binding.Dates;
import dev.pollard.script.binding.Functions;
import dev.pollard.script.binding.Serialization;
import dev.pollard.script.binding.ToScript;
import dev.pollard.webidl.internal.PlatformObject;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** <a href="https://html.spec.whatwg.org/#structureddeserialize">Deserializes</a> a value. */
public final class Deserializer {
  private static final Set<String> ERROR_TYPES =
      Set.of("EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError");

  private final BoundRealm realm;
  private final CloneReader in;

  /** The objects made so far, by their numbers. */
  private final List<Object> objects = new ArrayList<>();

  /** The objects whose contents are being read, in place of recursion. */
  private final Deque<JSObject> path = new ArrayDeque<>();

  /** The key of each map on the path that has yet to get its value. */
  private final IdentityHashMap<JSMapObject, Object> pendingKeys = new IdentityHashMap<>();

  /** The length of each array on the path. It is set last, so that the array grows densely. */
  private final IdentityHashMap<JSObject, Long> lengths = new IdentityHashMap<>();

  private Deserializer(BoundRealm realm, byte[] bytes) {
    this.realm = realm;
    this.in = new CloneReader(bytes);
  }

  /** Returns a JavaScript value of the realm. */
  public static Object deserialize(
      BoundRealm realm, Snapshot snapshot, List<? extends PlatformObject> transferred) {
    Deserializer deserializer = new Deserializer(realm, snapshot.bytes());
    Iterator<? extends PlatformObject> successors = transferred.iterator();
    for (Object moved : snapshot.moved) {
      deserializer.objects.add(
          moved instanceof BufferContents contents
              ? contents.attach(realm)
              : ToScript.value(realm, successors.next()));
    }
    try {
      return deserializer.readAll();
    } catch (GraalJSException | IllegalArgumentException e) {
      throw deserializer.in.damaged(String.valueOf(e.getMessage()));
    }
  }

  private Object readAll() {
    int version = in.readByte();
    if (version != Tag.VERSION) {
      throw Serializer.refusal(
          "A cloned value has the format " + version + ", which this release cannot read");
    }
    Object root = read(Tag.read(in));
    while (!path.isEmpty()) {
      readNextOf(path.element());
    }
    return root;
  }

  private void readNextOf(JSObject owner) {
    Tag tag = Tag.read(in);
    if (tag == Tag.END) {
      close(path.pop());
    } else if (owner instanceof JSArrayObject array && tag == Tag.INTEGER) {
      readItem(array);
    } else if (owner instanceof JSSetObject set) {
      Object item = JSSet.normalize(read(tag));
      JSSet.getInternalSet(set).put(item, item);
    } else if (owner instanceof JSMapObject map) {
      readEntry(map, tag);
    } else {
      Object key = JSRuntime.toString(readPrimitive(tag));
      boolean enumerable = !(owner instanceof JSErrorObject);
      owner.defineOwnProperty(
          key, PropertyDescriptor.createData(read(Tag.read(in)), enumerable, true, true), true);
    }
  }

  private void close(JSObject owner) {
    Long length = lengths.remove(owner);
    if (length != null) {
      JSObject.set(owner, JSArray.LENGTH, ToScript.number((double) length));
    }
  }

  /** Defining an item as a property would make GraalJS keep the array as a slow sorted map. */
  private void readItem(JSArrayObject array) {
    int index = in.readInt();
    if (index < 0) {
      throw in.damaged("an index is negative");
    }
    Object item = read(Tag.read(in));
    array.setArrayType(array.getArrayType().setElement(array, index, item, /* strict= */ true));
  }

  /** A key's own contents come before its value, so a map waits for the two in turn. */
  private void readEntry(JSMapObject map, Tag tag) {
    Object key = pendingKeys.remove(map);
    if (key == null) {
      pendingKeys.put(map, JSSet.normalize(read(tag)));
    } else {
      JSMap.getInternalMap(map).put(key, read(tag));
    }
  }

  private Object read(Tag tag) {
    if (tag == Tag.REFERENCE) {
      int number = in.readInt();
      if (number < 0 || number >= objects.size()) {
        throw in.damaged("there is no object " + number);
      }
      return objects.get(number);
    } else if (tag.compareTo(Tag.REFERENCE) < 0) {
      return readPrimitive(tag);
    }
    // A view takes its number before its buffer does, but can only be made after it.
    int number = objects.size();
    objects.add(Undefined.instance);
    objects.set(number, readObject(tag));
    return objects.get(number);
  }

  private Object readPrimitive(Tag tag) {
    return switch (tag) {
      case UNDEFINED -> Undefined.instance;
      case NULL -> Null.instance;
      case FALSE -> false;
      case TRUE -> true;
      case INTEGER -> in.readInt();
      case NUMBER -> in.readDouble();
      case STRING -> readString();
      case BIGINT -> BigInt.fromBigInteger(new BigInteger(in.readBytes()));
      default -> throw in.damaged("a primitive value is missing");
    };
  }

  private Object readObject(Tag tag) {
    JSRealm js = realm.js();
    return switch (tag) {
      case BOXED -> JSRuntime.toObject(readPrimitive(Tag.read(in)));
      case DATE -> Dates.newDate(realm, in.readDouble());
      case REGEXP -> Functions.construct(js.getRegExpConstructor(), readString(), readString());
      case ARRAY_BUFFER -> readBuffer();
      case VIEW -> readView();
      case OBJECT -> open(realm.newObject());
      case ARRAY -> open(readArray());
      case MAP -> open(Functions.construct(js.getMapConstructor()));
      case SET -> open(Functions.construct(js.getSetConstructor()));
      case ERROR -> open(readError());
      default -> readPlatformObject();
    };
  }

  private Object open(Object object) {
    path.push((JSObject) object);
    return object;
  }

  private Object readArray() {
    JSObject array = (JSObject) Functions.construct(realm.js().getArrayConstructor());
    lengths.put(array, in.readLong());
    return array;
  }

  private Object readString() {
    return ToScript.string(in.readString());
  }

  private Object readBuffer() {
    int maxLength = in.readInt();
    byte[] bytes = in.readBytes();
    if (maxLength != JSArrayBuffer.FIXED_LENGTH && maxLength < bytes.length) {
      throw in.damaged("a buffer is longer than its limit");
    }
    return new BufferContents(bytes, bytes.length, maxLength).attach(realm);
  }

  private Object readView() {
    String type = in.readString();
    int offset = in.readInt();
    int length = in.readInt();
    Tag tag = Tag.read(in);
    if (tag == Tag.VIEW || !(read(tag) instanceof JSArrayBufferObject buffer)) {
      throw in.damaged("a view has no buffer");
    }
    return Buffers.newView(realm, type, buffer, offset, length);
  }

  private Object readError() {
    String name = in.readString();
    JSErrorType type = ERROR_TYPES.contains(name) ? JSErrorType.valueOf(name) : JSErrorType.Error;
    Object message = readPrimitive(Tag.read(in));
    JSErrorObject error =
        JSError.create(
            type, realm.js(), message instanceof TruffleString ? message : Undefined.instance);
    JSObject.set(error, JSError.STACK_NAME, readPrimitive(Tag.read(in)));
    return error;
  }

  private Object readPlatformObject() {
    String name = in.readString();
    Serialization serialization = realm.catalog().serializationIn(realm, name);
    if (serialization == null) {
      throw Serializer.refusal("A cloned " + name + " cannot be made here");
    }
    return ToScript.value(realm, serialization.read().apply(in, Environment.of(realm.host())));
  }
}
