package dev.pollard.webapi.streams;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Goes between whole bodies and streams of {@code Uint8Array}s. */
public final class ByteStreams {
  /** A stream can be endless, and a body is copied more than once on its way to script. */
  private static final long MAX_BODY_BYTES =
      Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);

  private ByteStreams() {}

  public static ReadableStream stream(Blob blob, Environment environment) {
    return of(environment, blob::getBytes);
  }

  /** A stream of one chunk, which is asked for at the first read. The supplier may throw. */
  public static ReadableStream of(Environment environment, Supplier<byte[]> content) {
    Source source =
        controller -> {
          byte[] bytes = content.get();
          if (bytes.length > 0) {
            controller.stream.offer(environment.realm().newUint8Array(bytes));
          }
          controller.stream.end();
          return Futures.done();
        };
    return new ReadableStream(environment, source, 0, 0);
  }

  /** A new stream that takes over from the given one. */
  public static ReadableStream proxy(ReadableStream stream) {
    TransformStream identity = Transformer.create(stream.environment);
    stream.pipeQuietly(identity.getWritable(), StreamPipeOptions.DEFAULT);
    return identity.getReadable();
  }

  /** Locks the stream for good and reads it to its end. */
  public static void readAll(
      ReadableStream stream, Consumer<byte[]> succeeded, Consumer<RuntimeException> failed) {
    var unused = new ReadableStreamDefaultReader(stream);
    readRest(stream, new ByteArrayOutputStream(), succeeded, failed);
  }

  private static void readRest(
      ReadableStream stream,
      ByteArrayOutputStream bytes,
      Consumer<byte[]> succeeded,
      Consumer<RuntimeException> failed) {
    Consumer<@Nullable Object> append =
        chunk -> {
          try {
            byte[] more = bytesOf(stream.environment, chunk, "Uint8Array");
            if ((long) bytes.size() + more.length > MAX_BODY_BYTES) {
              throw new IllegalArgumentException(
                  "A body of more than " + MAX_BODY_BYTES + " bytes cannot be read whole");
            }
            bytes.writeBytes(more);
            stream.environment.queueMicrotask(() -> readRest(stream, bytes, succeeded, failed));
          } catch (IllegalArgumentException e) {
            failed.accept(e);
          }
        };
    stream.read(new ReadRequest(append, last -> succeeded.accept(bytes.toByteArray()), failed));
  }

  static byte[] bytesOf(Environment environment, @Nullable Object chunk, String type) {
    byte[] bytes = environment.realm().toBytes(chunk, type);
    if (bytes == null) {
      throw new IllegalArgumentException("A chunk of the stream is no " + type);
    }
    return bytes;
  }
}
