package dev.pollard.dom.xml;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://www.w3.org/TR/xml/#sec-guessing">Finds the encoding</a> of XML and decodes it.
 */
final class XmlBytes {
  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)");
  private static final int LONGEST_DECLARATION = 1024;

  private XmlBytes() {}

  static String read(InputStream in, int limit) throws IOException {
    byte[] bytes = in.readNBytes(limit);
    if (in.read() >= 0) {
      throw new QuotaExceededError(
          "XML: the input is longer than the limit of " + limit + " bytes");
    }
    Charset charset =
        charsetOf(
            new String(
                bytes,
                0,
                Math.min(bytes.length, LONGEST_DECLARATION),
                StandardCharsets.ISO_8859_1));
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(buffer).toString();
    } catch (CharacterCodingException e) {
      throw refusal("the byte at offset " + buffer.position() + " is not " + charset, e);
    }
  }

  private static Charset charsetOf(String head) {
    if (head.startsWith("\u00FE\u00FF") || head.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.startsWith("\u00FF\u00FE") || head.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    Matcher declaration = DECLARATION.matcher(head);
    // A declaration that can be read as ASCII is wrong if it says UTF-16.
    if (!declaration.lookingAt() || Ascii.startsWithIgnoreCase(declaration.group(1), "utf-16", 0)) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(declaration.group(1));
    } catch (IllegalArgumentException e) {
      throw refusal("the encoding \"" + declaration.group(1) + "\" is unknown", e);
    }
  }

  private static DOMException refusal(String fault, @Nullable Throwable cause) {
    return new DOMException("XML: " + fault, DOMException.SYNTAX_ERROR, cause);
  }
}
