package dev.pollard.wpt.server;

import java.util.Map;
import java.util.stream.Stream;

/** The names and ports of WPT's server. Nothing listens on them: they only appear in URLs. */
final class Hosts {
  static final String MAIN = "web-platform.test";
  static final String OTHER_SITE = "not-web-platform.test";

  private static final Map<String, Integer> FIRST_PORTS =
      Map.of("http", 8000, "https", 8443, "ws", 8888, "wss", 8890, "h2", 9000);

  private Hosts() {}

  static boolean includes(String host) {
    return Stream.of(MAIN, OTHER_SITE).anyMatch(site -> ("." + host).endsWith("." + site));
  }

  static String name(String subdomain, String site) {
    return subdomain.isEmpty() ? site : subdomain + "." + site;
  }

  static int port(String scheme, int index) {
    return FIRST_PORTS.getOrDefault(scheme, 9100) + index;
  }

  static String origin(String scheme) {
    return scheme + "://" + MAIN + ":" + port(scheme, 0);
  }
}
