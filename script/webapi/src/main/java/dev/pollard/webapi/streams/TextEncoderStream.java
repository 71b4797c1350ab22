package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.Encoding;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Turns chunks of text into chunks of UTF-8. */
public final class TextEncoderStream extends BuiltInTransform {

  /** The first half of a surrogate pair that the last chunk ended with, or nothing. */
  private String heldBack = "";

  public TextEncoderStream(Environment environment) {
    super(environment);
  }

  public String getEncoding() {
    return "utf-8";
  }

  @Override
  public CompletableFuture<?> transform(
      @Nullable Object chunk, TransformStreamDefaultController controller) {
    String text = heldBack + environment.realm().toDomString(chunk);
    int end = text.length();
    if (end > 0 && Character.isHighSurrogate(text.charAt(end - 1))) {
      end--;
    }
    heldBack = text.substring(end);
    return encode(text.substring(0, end));
  }

  @Override
  public CompletableFuture<?> flush(TransformStreamDefaultController controller) {
    return encode(heldBack);
  }

  private CompletableFuture<?> encode(String text) {
    emit(Encoding.UTF_8.encode(text));
    return done();
  }
}
