package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.array.TypedArrayFactory;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import com.oracle.truffle.js.runtime.builtins.JSDataViewObject;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Null;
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
    JSArrayBufferObject buffer =
        value instanceof JSArrayBufferViewBase view
            ? view.getArrayBuffer()
            : (JSArrayBufferObject) value;
    if (!buffer.isFixedLength()) {
      throw new Mismatch("is resizable");
    } else if (buffer.isDetached()) {
      return ByteBuffer.allocate(0);
    }
    ByteBuffer bytes = ByteBuffer.wrap(JSArrayBuffer.getByteArray(buffer));
    if (value instanceof JSTypedArrayObject array) {
      return bytes.slice(array.getByteOffset(), array.getByteLength());
    } else if (value instanceof JSDataViewObject view) {
      return bytes.slice(view.getByteOffset(), view.getByteLength());
    }
    return bytes;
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
}
