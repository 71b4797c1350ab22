package dev.pollard.webapi.global;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** <a href="https://html.spec.whatwg.org/#atob">atob and btoa</a>. */
public final class Base64Methods {
  private Base64Methods() {}

  public static String btoa(Environment environment, String data) {
    for (int i = 0; i < data.length(); i++) {
      if (data.charAt(i) > 0xFF) {
        throw new DOMException(
            "btoa: the character at index " + i + " is above U+00FF",
            DOMException.INVALID_CHARACTER_ERROR);
      }
    }
    return Base64.getEncoder().encodeToString(data.getBytes(StandardCharsets.ISO_8859_1));
  }

  public static String atob(Environment environment, String data) {
    try {
      byte[] bytes = Base64.getDecoder().decode(String.join("", Ascii.split(data)));
      return new String(bytes, StandardCharsets.ISO_8859_1);
    } catch (IllegalArgumentException e) {
      throw new DOMException(
          "atob: the text is not Base64: " + e.getMessage(), DOMException.INVALID_CHARACTER_ERROR);
    }
  }
}
