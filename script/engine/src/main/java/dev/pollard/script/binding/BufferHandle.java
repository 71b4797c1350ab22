package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.pollard.html.internal.engine.ScriptBuffer;
import java.nio.ByteBuffer;

/** An array buffer or a view of one, in the hands of Java code. */
public final class BufferHandle extends Handle implements ScriptBuffer {
  private final JSObject object;
  private final JSArrayBufferObject buffer;

  /** The value is an {@code ArrayBuffer}, a typed array or a {@code DataView}. */
  public BufferHandle(BoundRealm realm, Object value) {
    super(realm, value);
    object = (JSObject) value;
    buffer = Buffers.bufferOf(value);
  }

  @Override
  public String type() {
    return object.getClassName().toString();
  }

  @Override
  public boolean isView() {
    return object != buffer;
  }

  @Override
  public int byteOffset() {
    return object instanceof JSArrayBufferViewBase view ? view.getByteOffset() : 0;
  }

  @Override
  public int byteLength() {
    return bytes().remaining();
  }

  @Override
  public int elementSize() {
    return object instanceof JSTypedArrayObject array ? array.getArrayType().bytesPerElement() : 1;
  }

  @Override
  public ScriptBuffer arrayBuffer() {
    return isView() ? new BufferHandle(realm, buffer) : this;
  }

  @Override
  public ByteBuffer bytes() {
    return Buffers.bytesOf(object);
  }

  @Override
  public boolean isDetached() {
    return buffer.isDetached();
  }

  @Override
  public ScriptBuffer transfer() {
    if (isDetached()) {
      throw new IllegalArgumentException("A detached ArrayBuffer cannot be transferred");
    }
    return quietly(() -> new BufferHandle(realm, BufferContents.detach(buffer).attach(realm)));
  }

  @Override
  public ScriptBuffer newView(String type, int byteOffset, int length) {
    return quietly(
        () -> new BufferHandle(realm, Buffers.newView(realm, type, buffer, byteOffset, length)));
  }
}
