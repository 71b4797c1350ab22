package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Turns chunks of text into chunks of UTF-8. */
public final class TextEncoderStream extends PlatformObject implements Transformer {
  private final TransformStream stream;

  /** The first half of a surrogate pair that the last chunk ended with, or nothing. */
  private String heldBack = "";

  public TextEncoderStream(Environment environment) {
    stream = new TransformStream(environment, this);
  }

  public String getEncoding() {
    return "utf-8";
  }

  public ReadableStream getReadable() {
    return stream.getReadable();
  }

  public WritableStream getWritable() {
    return stream.getWritable();
  }

  @Override
  public CompletableFuture<?> transform(
      @Nullable Object chunk, TransformStreamDefaultController controller) {
    String text = heldBack + stream.environment.realm().toDomString(chunk);
    int end = text.length();
    if (end > 0 && Character.isHighSurrogate(text.charAt(end - 1))) {
      end--;
    }
    heldBack = text.substring(end);
    return emit(text.substring(0, end));
  }

  @Override
  public CompletableFuture<?> flush(TransformStreamDefaultController controller) {
    return emit(heldBack);
  }

  private CompletableFuture<?> emit(String text) {
    if (!text.isEmpty()) {
      stream.enqueue(stream.environment.realm().newUint8Array(Encoding.UTF_8.encode(text)));
    }
    return Futures.done();
  }
}
