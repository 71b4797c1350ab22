package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import java.util.Arrays;

/** The bytes of an {@code ArrayBuffer} on their way to another one. */
public final class BufferContents {
  private final byte[] bytes;
  private final int length;
  private final int maxLength;

  /** The greatest length is -1 unless the buffer is resizable. */
  public BufferContents(byte[] bytes, int length, int maxLength) {
    // GraalJS resizes a buffer within its array.
    this.bytes = bytes.length < maxLength ? Arrays.copyOf(bytes, maxLength) : bytes;
    this.length = length;
    this.maxLength = maxLength;
  }

  /** Takes the bytes away from a buffer, without copying them. */
  public static BufferContents detach(JSArrayBufferObject buffer) {
    BufferContents contents =
        new BufferContents(
            JSArrayBuffer.getByteArray(buffer), buffer.getByteLength(), buffer.getMaxByteLength());
    JSArrayBuffer.detachArrayBuffer(buffer);
    return contents;
  }

  /** Makes the buffer that holds the bytes from now on. */
  public JSArrayBufferObject attach(BoundRealm realm) {
    return JSArrayBuffer.createArrayBuffer(realm.context(), realm.js(), bytes, length, maxLength);
  }
}
