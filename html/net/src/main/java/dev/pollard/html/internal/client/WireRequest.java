package dev.pollard.html.internal.client;

import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A request as its caller gives it. Header values are byte strings.
 *
 * @param headers without those that belong to the connection, such as {@code Host}
 * @param upgrade whether it asks to turn its connection into a WebSocket
 */
@SuppressWarnings("ArrayRecordComponent") // Bodies are large, and nobody changes or compares them.
public record WireRequest(
    String method,
    UrlRecord url,
    List<Map.Entry<String, String>> headers,
    byte[] body,
    boolean upgrade) {

  /** The headers for an HTTP proxy, such as its login. The site must never see them. */
  List<Map.Entry<String, String>> proxyHeaders() {
    return headers.stream().filter(WireRequest::isForProxy).toList();
  }

  private static boolean isForProxy(Map.Entry<String, String> header) {
    return Ascii.startsWithIgnoreCase(header.getKey(), "proxy-", 0);
  }

  /** The headers for the site, with the length of the body wherever a browser states it. */
  List<Map.Entry<String, String>> siteHeaders() {
    List<Map.Entry<String, String>> all = new ArrayList<>(headers);
    all.removeIf(WireRequest::isForProxy);
    if (body.length > 0 || method.equals("POST") || method.equals("PUT")) {
      all.add(0, Map.entry("Content-Length", Integer.toString(body.length)));
    }
    return all;
  }
}
