package dev.pollard.storage;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one spelling under which an origin's items are kept. */
final class OriginKey {
  private static final Pattern ORIGIN =
      Pattern.compile("([a-z][a-z0-9+.-]*)://([!-~&&[^/?#@\\\\]]+)/?");
  private static final Map<String, String> DEFAULT_PORTS =
      Map.of("http", ":80", "https", ":443", "ws", ":80", "wss", ":443", "ftp", ":21");

  private OriginKey() {}

  static String of(String origin) {
    if (origin.equals("null")) {
      throw new DOMException(
          "getStorage: an opaque origin has no storage", DOMException.SECURITY_ERROR);
    }
    if (origin.startsWith("file://")) {
      // Local pages have no host. What tells them apart is a path, in which case matters.
      return origin;
    }
    Matcher parts = ORIGIN.matcher(Ascii.toLower(origin));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "getStorage: \"" + origin + "\" is not an origin such as https://example.com:8443");
    }
    String key = parts.group(1) + "://" + parts.group(2);
    String port = DEFAULT_PORTS.get(parts.group(1));
    return port != null && key.endsWith(port) ? key.substring(0, key.lastIndexOf(port)) : key;
  }
}
