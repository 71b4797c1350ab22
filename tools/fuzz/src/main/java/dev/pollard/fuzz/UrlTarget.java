package dev.pollard.fuzz;

import dev.pollard.html.url.URL;
import java.util.List;
import java.util.function.BiConsumer;

/** Takes a URL, a base and a value for the setters, each on a line of its own. */
public final class UrlTarget {
  private static final List<BiConsumer<URL, String>> SETTERS =
      List.of(
          URL::setUsername,
          URL::setPassword,
          URL::setHost,
          URL::setHostname,
          URL::setPort,
          URL::setPathname,
          URL::setSearch,
          URL::setHash,
          (url, value) -> url.getSearchParams().append(value, value));

  private UrlTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String[] lines = (Check.text(input) + "\n\n").split("\n", -1);
    URL url = URL.parse(lines[0], URL.canParse(lines[1]) ? lines[1] : "https://a.test/b/c?d");
    if (url == null) {
      return;
    }
    checkStable(url);
    for (BiConsumer<URL, String> setter : SETTERS) {
      setter.accept(url, lines[2]);
      checkStable(url);
    }
  }

  private static void checkStable(URL url) {
    Check.same("a URL parses to itself", url.getHref(), new URL(url.getHref()).getHref());
  }
}
