package dev.pollard.html.internal.encoding;

import dev.pollard.webidl.internal.PlatformObject;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** Script's <a href="https://encoding.spec.whatwg.org/#interface-textencoder">UTF-8 encoder</a>. */
public final class TextEncoder extends PlatformObject {
  public String getEncoding() {
    return "utf-8";
  }

  public byte[] encode(String input) {
    return Encoding.UTF_8.encode(input);
  }

  /** Writes as many whole characters as fit. */
  public TextEncoderEncodeIntoResult encodeInto(String source, ByteBuffer destination) {
    CharBuffer chars = CharBuffer.wrap(source);
    StandardCharsets.UTF_8.newEncoder().encode(chars, destination, true);
    return TextEncoderEncodeIntoResult.builder()
        .read((long) chars.position())
        .written((long) destination.position())
        .build();
  }
}
