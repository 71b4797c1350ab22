package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.array.TypedArrayFactory;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import com.oracle.truffle.js.runtime.builtins.JSDataViewObject;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.engine.ScriptBuffer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Converts between Java's bytes and JavaScript's array buffers and their views. */
public final class Buffers {
  private Buffers() {}

  /**
   * Whether a value is of an IDL buffer type, such as {@code BufferSource} or {@code Uint8Array}.
   */
  public static boolean is(Object value, String type) {
    return switch (type) {
      case "BufferSource", "AllowSharedBufferSource" ->
          value instanceof JSArrayBufferObject || value instanceof JSArrayBufferViewBase;
      case "ArrayBufferView" -> value instanceof JSArrayBufferViewBase;
      default ->
          is(value, "BufferSource") && ((JSObject) value).getClassName().toString().equals(type);
    };
  }

  /** A view of the very bytes that a value holds. */
  public static ByteBuffer view(Object value, String type) {
    if (!is(value, type)) {
      throw FromScript.mismatch(type);
    }
    if (!bufferOf(value).isFixedLength()) {
      throw new Mismatch("is resizable");
    }
    return bytesOf(value);
  }

  /** The value itself, for an argument that is marked {@code [AsScript]}. */
  public static ScriptBuffer handle(Object value, String type) {
    var unused = view(value, type);
    return new BufferHandle(BoundRealm.current(), value);
  }

  /** The very bytes of any buffer or view. There are none if it is out of bounds. */
  public static ByteBuffer bytesOf(Object value) {
    if (isOutOfBounds(value)) {
      return ByteBuffer.allocate(0);
    }
    JSArrayBufferObject buffer = bufferOf(value);
    ByteBuffer bytes = ByteBuffer.wrap(JSArrayBuffer.getByteArray(buffer));
    if (value instanceof JSTypedArrayObject array) {
      return bytes.slice(array.getByteOffset(), array.getByteLength());
    } else if (value instanceof JSDataViewObject view) {
      return bytes.slice(view.getByteOffset(), view.getByteLength());
    }
    return bytes.slice(0, buffer.getByteLength());
  }

  /** Whether a buffer is detached, or has shrunk to less than a view of it shows. */
  public static boolean isOutOfBounds(Object value) {
    JSArrayBufferObject buffer = bufferOf(value);
    if (buffer.isDetached() || !(value instanceof JSArrayBufferViewBase view)) {
      return buffer.isDetached();
    }
    long end = view.getByteOffset();
    if (!view.hasAutoLength()) {
      end +=
          view instanceof JSTypedArrayObject array
              ? (long) array.getLengthFixed() * array.getArrayType().bytesPerElement()
              : ((JSDataViewObject) view).getByteLengthFixed();
    }
    return end > buffer.getByteLength();
  }

  static JSArrayBufferObject bufferOf(Object value) {
    return value instanceof JSArrayBufferViewBase view
        ? view.getArrayBuffer()
        : (JSArrayBufferObject) value;
  }

  /** A typed array or a {@code DataView}. With a negative length it follows the buffer's. */
  public static Object newView(
      BoundRealm realm, String type, Object buffer, int offset, int length) {
    Object constructor =
        type.equals("DataView")
            ? realm.js().getDataViewConstructor()
            : realm.js().getArrayBufferViewConstructor(TypedArrayFactory.valueOf(type));
    return Functions.construct(
        constructor, buffer, offset, length < 0 ? Undefined.instance : length);
  }

  /** A copy of the bytes that a value holds. */
  public static byte[] copy(Object value, String type) {
    ByteBuffer view = view(value, type);
    byte[] bytes = new byte[view.remaining()];
    view.get(bytes);
    return bytes;
  }

  /** An {@code ArrayBuffer} with a copy of the bytes. */
  public static Object newArrayBuffer(BoundRealm realm, byte @Nullable [] bytes) {
    return bytes == null
        ? Null.instance
        : JSArrayBuffer.createArrayBuffer(realm.context(), realm.js(), bytes.clone());
  }

  /** A {@code Uint8Array} with a copy of the bytes. */
  public static Object newUint8Array(BoundRealm realm, byte[] bytes) {
    return Functions.construct(
        realm.js().getArrayBufferViewConstructor(TypedArrayFactory.Uint8Array),
        newArrayBuffer(realm, bytes));
  }

  /** For a result that is such an array already. */
  public static Object newUint8Array(BoundRealm realm, ScriptBuffer array) {
    return ToScript.value(realm, array);
  }
}
