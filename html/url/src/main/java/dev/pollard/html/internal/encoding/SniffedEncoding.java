package dev.pollard.html.internal.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The result of <a href="https://html.spec.whatwg.org/#encoding-sniffing-algorithm">sniffing</a> a
 * document's bytes. {@code encoding().decode(bytes)} gives the text.
 *
 * @param certain false if a {@code <meta>} that the parser meets may still change the encoding
 */
public record SniffedEncoding(Encoding encoding, boolean certain) {
  private static final int PRESCAN_BYTES = 1024;

  /** Sniffs HTML. {@code given} is the caller's or the transport's encoding. */
  public static SniffedEncoding ofHtml(byte[] bytes, @Nullable Encoding given) {
    return ofHtml(bytes, given, null);
  }

  /** Sniffs the HTML of a frame, whose same-origin parent's encoding is the last hint. */
  public static SniffedEncoding ofHtml(
      byte[] bytes, @Nullable Encoding given, @Nullable Encoding parent) {
    Encoding known = known(bytes, given);
    if (known != null) {
      return new SniffedEncoding(known, true);
    }
    String head = head(bytes);
    Encoding encoding = MetaPrescan.find(head);
    if (encoding == null) {
      encoding = fromXmlDeclaration(head);
    }
    if (encoding == null && parent != null && !parent.isUtf16()) {
      encoding = parent;
    }
    if (encoding == null) {
      encoding = guess(bytes);
    }
    return new SniffedEncoding(encoding, encoding.isUtf16());
  }

  /** The encoding of XML: by byte-order mark, as given, as declared, or else UTF-8. */
  public static Encoding ofXml(byte[] bytes, @Nullable Encoding given) {
    Encoding encoding = known(bytes, given);
    if (encoding == null) {
      encoding = fromXmlDeclaration(head(bytes));
    }
    return encoding == null ? Encoding.UTF_8 : encoding;
  }

  /** The encoding of plain text: by byte-order mark, as given, or else as the bytes suggest. */
  public static Encoding ofText(byte[] bytes, @Nullable Encoding given) {
    Encoding encoding = known(bytes, given);
    return encoding == null ? guess(bytes) : encoding;
  }

  private static @Nullable Encoding known(byte[] bytes, @Nullable Encoding given) {
    Encoding marked = Encoding.forBom(bytes);
    return marked == null ? given : marked;
  }

  private static Encoding guess(byte[] bytes) {
    return Utf8Decoder.isEvident(bytes) ? Encoding.UTF_8 : EncodingDetection.of(bytes);
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, PRESCAN_BYTES), ISO_8859_1);
  }

  private static @Nullable Encoding fromXmlDeclaration(String head) {
    if (head.startsWith("<\0?\0x\0")) {
      return Encoding.UTF_16LE;
    }
    if (head.startsWith("\0<\0?\0x")) {
      return Encoding.UTF_16BE;
    }
    if (!head.startsWith("<?xml")) {
      return null;
    }
    Matcher declaration = XmlDeclaration.PATTERN.matcher(head);
    Encoding encoding = declaration.lookingAt() ? Encoding.forLabel(declaration.group(2)) : null;
    return encoding != null && encoding.isUtf16() ? Encoding.UTF_8 : encoding;
  }

  /** Compiled only when a document needs it. */
  private static final class XmlDeclaration {
    static final Pattern PATTERN =
        Pattern.compile("<\\?xml[^>]*?encoding[\\x00- ]*=[\\x00- ]*([\"'])([^\\x00- >]*?)\\1");
  }
}
