package dev.pollard.html.internal.encoding;

import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** Script's <a href="https://encoding.spec.whatwg.org/#interface-textdecoder">decoder</a>. */
public final class TextDecoder extends PlatformObject {
  private final Encoding encoding;
  private final TextDecoderOptions options;
  private Decoder decoder;
  private boolean atStart = true;

  public TextDecoder(String label, TextDecoderOptions options) {
    Encoding named = Encoding.forLabel(label);
    if (named == null || named == Encoding.REPLACEMENT) {
      throw new RangeError("TextDecoder: \"" + label + "\" is no encoding that can be decoded");
    }
    this.encoding = named;
    this.options = options;
    this.decoder = named.newDecoder();
  }

  public String getEncoding() {
    return Ascii.toLower(encoding.getName());
  }

  public boolean getFatal() {
    return options.getFatal();
  }

  public boolean getIgnoreBOM() {
    return options.getIgnoreBOM();
  }

  public String decode() {
    return decode(null, TextDecodeOptions.DEFAULT);
  }

  public String decode(byte @Nullable [] input, TextDecodeOptions call) {
    String text = decoder.decode(input == null ? new byte[0] : input, 0, !call.getStream());
    boolean refused = getFatal() && decoder.sawError();
    boolean dropsBom =
        atStart && !getIgnoreBOM() && (encoding == Encoding.UTF_8 || encoding.isUtf16());
    atStart &= text.isEmpty();
    if (!call.getStream()) {
      decoder = encoding.newDecoder();
      atStart = true;
    }
    if (refused) {
      throw new IllegalArgumentException("decode: the bytes are not valid " + encoding.getName());
    }
    return dropsBom && text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
