package dev.pollard.webapi.streams;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Reads a stream's chunks as they come. */
public final class ReadableStreamDefaultReader extends StreamReader {
  public ReadableStreamDefaultReader(ReadableStream stream) {
    super(stream);
  }

  public CompletableFuture<@Nullable Object> read() {
    CompletableFuture<@Nullable Object> result = new CompletableFuture<>();
    held("read").read(ReadRequest.settling(result));
    return result;
  }
}
