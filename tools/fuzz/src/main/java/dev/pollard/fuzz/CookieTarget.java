package dev.pollard.fuzz;

import dev.pollard.html.net.Cookie;
import dev.pollard.html.net.CookieJar;
import java.util.List;

/** Takes a {@code Set-Cookie} header on each line. */
public final class CookieTarget {
  private static final String SOURCE = "https://www.shop.co.uk/a/b";

  private CookieTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    CookieJar jar = new CookieJar();
    Check.text(input).lines().forEach(header -> set(jar, header));
    Check.same("no cookie goes to another site", List.of(), jar.getCookies("https://b.co.uk/a/b"));
    for (Cookie cookie : jar.getCookies()) {
      String pair = cookie.toString();
      boolean breaksOut = pair.chars().anyMatch(c -> c == ';' || (c < ' ' && c != '\t'));
      Check.same("a cookie stays within its place in a header", false, breaksOut);
    }
  }

  private static void set(CookieJar jar, String header) {
    try {
      jar.set(SOURCE, header);
    } catch (IllegalArgumentException e) {
      if (!String.valueOf(e.getMessage()).contains("cannot set that cookie")) {
        throw e;
      }
    }
  }
}
