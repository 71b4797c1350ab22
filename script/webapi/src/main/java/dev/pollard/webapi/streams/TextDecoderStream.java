package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.TextDecodeOptions;
import dev.pollard.html.internal.encoding.TextDecoder;
import dev.pollard.html.internal.encoding.TextDecoderOptions;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Turns chunks of bytes into chunks of text. */
public final class TextDecoderStream extends BuiltInTransform {
  private static final TextDecodeOptions MORE = TextDecodeOptions.builder().stream(true).build();

  private final TextDecoder decoder;

  public TextDecoderStream(Environment environment, String label, TextDecoderOptions options) {
    super(environment);
    decoder = new TextDecoder(label, options);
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

  @Override
  public CompletableFuture<?> transform(
      @Nullable Object chunk, TransformStreamDefaultController controller) {
    return emitText(decoder.decode(bytesOf(chunk), MORE), controller);
  }

  @Override
  public CompletableFuture<?> flush(TransformStreamDefaultController controller) {
    return emitText(decoder.decode(), controller);
  }

  private static CompletableFuture<?> emitText(
      String text, TransformStreamDefaultController controller) {
    if (!text.isEmpty()) {
      controller.enqueue(text);
    }
    return Futures.done();
  }
}
