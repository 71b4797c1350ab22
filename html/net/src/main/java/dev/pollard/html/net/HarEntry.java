package dev.pollard.html.net;

import static dev.pollard.html.net.HarJson.member;
import static dev.pollard.html.net.HarJson.required;
import static dev.pollard.html.net.HarJson.text;

import com.google.gson.JsonElement;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.UrlRecord;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a HAR file, read with allowance for what browsers put there.
 *
 * @param request the method and the URL, as {@link ResourceRequest#toString()} gives them
 * @param postedText the request's body, or null if any body matches
 * @param response null if the browser got none, or did not save its body
 * @param open whether the body was still streaming when the recording ended
 * @param messages those of a WebSocket
 */
record HarEntry(
    String request,
    @Nullable String postedText,
    @Nullable ResourceResponse response,
    boolean open,
    List<SocketMessage> messages) {

  /**
   * Reads an entry.
   *
   * @throws IllegalArgumentException if a member is missing or of the wrong kind
   */
  static HarEntry read(JsonElement entry, HarBody bodies) throws IOException {
    JsonElement request = required(entry, "request");
    String method = HttpSyntax.normalizeMethod(text(request, "method"));
    UrlRecord url = ResourceRequest.sendableForSocket("url", text(request, "url"));
    JsonElement postData = member(request, "postData");
    String posted = bodies.postedText(postData);
    // A multipart body has a new boundary each time, and browsers leave its files out.
    boolean comparable = !posted.isEmpty() && !text(postData, "mimeType").startsWith("multipart/");
    JsonElement response = required(entry, "response");
    return new HarEntry(
        method + " " + url,
        comparable ? posted : null,
        readResponse(response, method, bodies),
        HarJson.has(response, "_open"),
        text(response, "status").equals("101") ? readMessages(bodies.messages(entry)) : List.of());
  }

  boolean isSocket() {
    return response != null && response.getStatus() == 101;
  }

  private static @Nullable ResourceResponse readResponse(
      JsonElement json, String method, HarBody bodies) throws IOException {
    int status = readStatus(text(json, "status"));
    if (status < 200 && status != 101) {
      return null;
    }
    JsonElement content = member(json, "content");
    HeaderList headers = readHeaders(json);
    String type = text(content, "mimeType");
    headers = withDefault(headers, "Content-Type", type.equals("x-unknown") ? "" : type);
    headers = withDefault(headers, "Location", text(json, "redirectURL"));
    // The browser had the body of a 304 in its cache. The window does not, so it needs a 200.
    ResourceResponse head = ResourceResponse.of(status == 304 ? 200 : status, headers, new byte[0]);
    String statusText = text(json, "statusText");
    if (status != 304 && !statusText.isEmpty() && HttpSyntax.isPrintable(statusText)) {
      head = head.withStatus(status, statusText);
    }
    ResourceResponse whole = status == 101 ? head : bodies.complete(head, content);
    if (status == 304) {
      return whole == null || whole.getBody().length == 0 ? null : whole;
    }
    if (whole == null) {
      boolean needless =
          HttpSyntax.forbidsBody(status)
              || HttpSyntax.isRedirect(status)
              || method.equals("HEAD")
              || method.equals("OPTIONS");
      return needless ? head : null;
    }
    return HarJson.has(json, "_truncation")
        ? whole.withTruncation(new IOException(text(json, "_truncation")))
        : whole;
  }

  private static List<SocketMessage> readMessages(Iterable<JsonElement> saved) {
    List<SocketMessage> messages = new ArrayList<>();
    for (JsonElement json : saved) {
      String opcode = text(json, "opcode");
      if (opcode.equals("1") || opcode.equals("2")) {
        messages.add(
            new SocketMessage(
                text(json, "type").equals("send"),
                opcode.equals("2"),
                text(json, "data"),
                Instant.EPOCH));
      }
    }
    return messages;
  }

  /** A request that was still open when the file was saved may have no status. */
  private static int readStatus(String status) {
    if (!status.matches("(-?\\d{1,3})?")) {
      throw new IllegalArgumentException("\"" + status + "\" is no status");
    }
    return status.isEmpty() ? 0 : Integer.parseInt(status);
  }

  private static HeaderList readHeaders(JsonElement response) {
    List<Map.Entry<String, String>> headers = new ArrayList<>();
    for (JsonElement header : HarJson.list(response, "headers")) {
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
}
