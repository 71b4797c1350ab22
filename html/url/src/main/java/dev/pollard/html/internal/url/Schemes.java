package dev.pollard.html.internal.url;

import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** What the URL Standard knows about schemes. */
final class Schemes {
  private Schemes() {}

  static boolean isSpecial(String scheme) {
    return defaultPort(scheme) != UrlRecord.NO_PORT || scheme.equals("file");
  }

  static int defaultPort(String scheme) {
    return switch (scheme) {
      case "http", "ws" -> 80;
      case "https", "wss" -> 443;
      case "ftp" -> 21;
      default -> UrlRecord.NO_PORT;
    };
  }

  /** The scheme that the text starts with, in lower case, or null if no colon ends one. */
  static @Nullable String leading(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ':' && i > 0) {
        return Ascii.toLower(text.substring(0, i));
      }
      boolean laterOnly = Ascii.isDigit(c) || c == '+' || c == '-' || c == '.';
      if (!Ascii.isAlpha(c) && !(laterOnly && i > 0)) {
        break;
      }
    }
    return null;
  }
}
