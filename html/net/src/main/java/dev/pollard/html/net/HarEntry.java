package dev.pollard.html.net;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.SniffedEncoding;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.UrlRecord;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a HAR file, read with allowance for what browsers put there.
 *
 * @param request the method and the URL, as {@link ResourceRequest#toString()} gives them
 * @param postedText the request's body, or null if any body matches
 * @param response null if the browser got none, or did not save its body
 */
record HarEntry(String request, @Nullable String postedText, @Nullable ResourceResponse response) {

  /**
   * Reads an entry.
   *
   * @throws IllegalArgumentException if a member is missing or of the wrong kind
   */
  static HarEntry read(JsonElement entry) {
    JsonElement request = required(entry, "request");
    String method = HttpSyntax.normalizeMethod(text(request, "method"));
    UrlRecord url = ResourceRequest.sendable("url", text(request, "url"));
    JsonElement postData = member(request, "postData");
    // A multipart body has a new boundary each time, and browsers leave its files out.
    boolean comparable =
        !text(postData, "text").isEmpty() && !text(postData, "mimeType").startsWith("multipart/");
    return new HarEntry(
        method + " " + url,
        comparable ? text(postData, "text") : null,
        readResponse(required(entry, "response"), method));
  }

  private static @Nullable ResourceResponse readResponse(JsonElement json, String method) {
    int status = readStatus(text(json, "status"));
    JsonElement content = member(json, "content");
    boolean bodyExpected =
        status == 304
            || (text(content, "size").matches("[1-9]\\d*")
                && !HttpSyntax.isRedirect(status)
                && !method.equals("HEAD"));
    if (status < 200 || (bodyExpected && text(content, "text").isEmpty())) {
      return null;
    }
    HeaderList headers = readHeaders(member(json, "headers"));
    headers = withDefault(headers, "Content-Type", text(content, "mimeType"));
    headers = withDefault(headers, "Location", text(json, "redirectURL"));
    byte[] body =
        text(content, "encoding").equals("base64")
            ? Base64.getMimeDecoder().decode(text(content, "text"))
            : restoreBytes(text(content, "text"), headers.get("Content-Type"));
    // The browser had this body in its cache. A window has none, so it needs a 200.
    ResourceResponse response = ResourceResponse.of(status == 304 ? 200 : status, headers, body);
    String statusText = text(json, "statusText");
    return status == 304 || statusText.isEmpty() || !HttpSyntax.isPrintable(statusText)
        ? response
        : response.withStatus(status, statusText);
  }

  /** A request that was still open when the file was saved may have no status. */
  private static int readStatus(String status) {
    if (!status.matches("(-?\\d{1,3})?")) {
      throw new IllegalArgumentException("\"" + status + "\" is no status");
    }
    return status.isEmpty() ? 0 : Integer.parseInt(status);
  }

  /** HAR holds decoded text. This puts it back in the encoding that a window will read it in. */
  static byte[] restoreBytes(String text, @Nullable String contentType) {
    byte[] utf8 = Encoding.UTF_8.encode(text);
    MimeType type = MimeType.extract(contentType);
    Encoding encoding = type == null ? null : type.encoding();
    if (type != null && type.isHtml()) {
      encoding = SniffedEncoding.ofHtml(utf8, encoding).encoding();
    } else if (type != null && type.isXml()) {
      encoding = SniffedEncoding.ofXml(utf8, encoding);
    }
    return encoding == null || encoding == Encoding.UTF_8 ? utf8 : encoding.encode(text);
  }

  private static HeaderList readHeaders(JsonElement json) {
    List<Map.Entry<String, String>> headers = new ArrayList<>();
    for (JsonElement header : json.isJsonArray() ? json.getAsJsonArray() : List.<JsonElement>of()) {
      // HTTP/2's pseudo-headers are no tokens, and Firefox joins repeated headers with newlines.
      String name = text(header, "name");
      if (HttpSyntax.isToken(name)) {
        for (String line : text(header, "value").split("\n", -1)) {
          headers.add(Map.entry(name, asHeaderValue(line)));
        }
      }
    }
    return HeaderList.of(headers);
  }

  private static HeaderList withDefault(HeaderList headers, String name, String value) {
    return value.isEmpty() || headers.has(name)
        ? headers
        : headers.plus(name, asHeaderValue(value));
  }

  private static String asHeaderValue(String text) {
    return HttpSyntax.isHeaderValue(text) ? text : HttpSyntax.toByteString(text);
  }

  static JsonElement required(JsonElement parent, String name) {
    if (!parent.isJsonObject() || !parent.getAsJsonObject().has(name)) {
      throw new IllegalArgumentException("\"" + name + "\" is missing");
    }
    return member(parent, name);
  }

  /** The member, or an empty object in place of a missing one. */
  private static JsonElement member(JsonElement parent, String name) {
    JsonElement member = parent.isJsonObject() ? parent.getAsJsonObject().get(name) : null;
    return member == null ? new JsonObject() : member;
  }

  private static String text(JsonElement parent, String name) {
    JsonElement member = member(parent, name);
    return member.isJsonPrimitive() ? member.getAsString() : "";
  }
}
