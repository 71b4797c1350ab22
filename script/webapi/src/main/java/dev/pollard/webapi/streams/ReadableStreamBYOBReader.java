package dev.pollard.webapi.streams;

import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.webidl.RangeError;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Reads a stream of bytes into buffers that script brings. */
public final class ReadableStreamBYOBReader extends StreamReader {
  public ReadableStreamBYOBReader(ReadableStream stream) {
    super(requireBytes(stream));
  }

  private static ReadableStream requireBytes(ReadableStream stream) {
    if (!(stream.controller instanceof ReadableByteStreamController)) {
      throw new IllegalArgumentException("getReader: only a stream of bytes has a BYOB reader");
    }
    return stream;
  }

  public CompletableFuture<@Nullable Object> read(
      ScriptBuffer view, ReadableStreamBYOBReaderReadOptions options) {
    if (view.byteLength() == 0) {
      throw new IllegalArgumentException("read: the view is empty or detached");
    } else if (options.getMin() == 0) {
      throw new IllegalArgumentException("read: min must be 1 or more");
    } else if (options.getMin() > view.byteLength() / view.elementSize()) {
      throw new RangeError("read: min is more than the view can hold");
    }
    CompletableFuture<@Nullable Object> result = new CompletableFuture<>();
    held("read").readInto(view, (int) options.getMin(), ReadRequest.settling(result));
    return result;
  }
}
