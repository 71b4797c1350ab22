package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.TextDecodeOptions;
import dev.pollard.html.internal.encoding.TextDecoder;
import dev.pollard.html.internal.encoding.TextDecoderOptions;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Turns chunks of bytes into chunks of text. */
public final class TextDecoderStream extends PlatformObject implements Transformer {
  private static final TextDecodeOptions MORE = TextDecodeOptions.builder().stream(true).build();

  private final TextDecoder decoder;
  private final TransformStream stream;

  public TextDecoderStream(Environment environment, String label, TextDecoderOptions options) {
    decoder = new TextDecoder(label, options);
    stream = new TransformStream(environment, this);
  }

  public String getEncoding() {
    return decoder.getEncoding();
  }

  public boolean getFatal() {
    return decoder.getFatal();
  }

  public boolean getIgnoreBOM() {
    return decoder.getIgnoreBOM();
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
    return emit(
        decoder.decode(ByteStreams.bytesOf(stream.environment, chunk, "BufferSource"), MORE));
  }

  @Override
  public CompletableFuture<?> flush(TransformStreamDefaultController controller) {
    return emit(decoder.decode());
  }

  private CompletableFuture<?> emit(String text) {
    if (!text.isEmpty()) {
      stream.enqueue(text);
    }
    return Futures.done();
  }
}
