package dev.pollard.html.net;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.SniffedEncoding;
import dev.pollard.html.internal.http.MimeType;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns the content of a HAR entry back into bytes. A browser saves a text as it decoded it, and
 * does not say from which encoding.
 */
final class HarBody {
  /** A byte-order mark counts in the size, but is not in the text. */
  private static final int MARK_LENGTH = 3;

  private final HarArchive archive;

  /** Whether Pollard wrote the file, whose texts give back the very bytes that were sent. */
  private final boolean exact;

  HarBody(HarArchive archive, boolean exact) {
    this.archive = archive;
    this.exact = exact;
  }

  /** The text of a request's body, or the empty string if none was saved. */
  String postedText(JsonElement postData) throws IOException {
    byte[] attached =
        HarJson.has(postData, "_file")
            ? archive.readAttachment(HarJson.text(postData, "_file"))
            : null;
    return attached == null
        ? HarJson.text(postData, "text")
        : Encoding.UTF_8.decodeKeepingBom(attached);
  }

  /** A WebSocket's messages, which are in its entry or, one on each line, in a file. */
  Iterable<JsonElement> messages(JsonElement entry) throws IOException {
    JsonElement content = HarJson.member(HarJson.member(entry, "response"), "content");
    byte[] lines =
        HarJson.has(content, "_file")
            ? archive.readAttachment(HarJson.text(content, "_file"))
            : null;
    return lines == null
        ? HarJson.list(entry, "_webSocketMessages")
        : Encoding.UTF_8.decode(lines).lines().map(JsonParser::parseString).toList();
  }

  /** The head with its body, or null if the body was left out or saved only in part. */
  @Nullable ResourceResponse complete(ResourceResponse head, JsonElement content)
      throws IOException {
    String size = HarJson.text(content, "size");
    String text = HarJson.text(content, "text");
    boolean base64 = HarJson.text(content, "encoding").equals("base64");
    boolean attached = HarJson.has(content, "_file");
    byte[] saved =
        attached
            ? archive.readAttachment(HarJson.text(content, "_file"))
            : base64 ? Base64.getMimeDecoder().decode(text) : Encoding.UTF_8.encode(text);
    boolean present = attached || HarJson.has(content, "text");
    if (saved == null || (saved.length == 0 && !exact && !mayBeEmpty(head, size, present))) {
      return null;
    }
    String type = head.getHeaders().get("Content-Type");
    boolean decoded = !(attached || base64) || (!exact && isDecodedText(saved, type));
    ResourceResponse response =
        decoded
            ? withText(head, Encoding.UTF_8.decodeKeepingBom(saved))
            : head.withBody(saved, null);
    long length = Math.max(saved.length, response.getBody().length);
    long allowance = decoded && length > 0 ? MARK_LENGTH : 0;
    return size.matches("\\d{1,15}") && Long.parseLong(size) > length + allowance ? null : response;
  }

  /** Tools save an empty text, or a size of 0, also for a body that they could not get. */
  private static boolean mayBeEmpty(ResourceResponse head, String size, boolean present) {
    String length = head.getHeaders().get("Content-Length");
    if (length != null && !head.getHeaders().has("Content-Encoding")) {
      return length.equals("0");
    }
    return present || !size.equals("-1");
  }

  /** Playwright saves what Chromium decoded as UTF-8, in files and in Base64 too. */
  private static boolean isDecodedText(byte[] saved, @Nullable String contentType) {
    MimeType type = MimeType.extract(contentType);
    return type != null
        && (type.essence().startsWith("text/") || type.isJavaScript() || type.isXml())
        && Arrays.equals(saved, Encoding.UTF_8.encode(Encoding.UTF_8.decodeKeepingBom(saved)));
  }

  /** A type without a charset is given one, or a script would be read in its page's encoding. */
  private ResourceResponse withText(ResourceResponse head, String text) {
    String contentType = head.getHeaders().get("Content-Type");
    MimeType type = MimeType.extract(contentType);
    ResourceResponse response = head.withBody(restoreBytes(text, contentType), null);
    if (exact
        || type == null
        || type.encoding() != null
        || type.isJson()
        || type.isHtml()
        || type.isXml()
        || text.chars().allMatch(c -> c < 0x80)) {
      return response;
    }
    String labelled = type.withCharset("UTF-8").toString();
    return ResourceResponse.of(
            head.getStatus(), head.getHeaders().with("Content-Type", labelled), response.getBody())
        .withStatus(head.getStatus(), head.getStatusText());
  }

  /** Puts a text back in the encoding that its type or its markup declares, or else in UTF-8. */
  static byte[] restoreBytes(String text, @Nullable String contentType) {
    MimeType type = MimeType.extract(contentType);
    return (type == null ? Encoding.UTF_8 : encodingFor(text, type)).encode(text);
  }

  private static Encoding encodingFor(String text, MimeType type) {
    if (type.isHtml()) {
      return SniffedEncoding.ofHtml(Encoding.UTF_8.encode(text), type.encoding()).encoding();
    }
    return type.isXml()
        ? SniffedEncoding.ofXml(Encoding.UTF_8.encode(text), type.encoding())
        : Objects.requireNonNullElse(type.encoding(), Encoding.UTF_8);
  }
}
