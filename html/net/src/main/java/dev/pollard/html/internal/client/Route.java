package dev.pollard.html.internal.client;

import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;
import org.jspecify.annotations.Nullable;

/**
 * Where a connection leads, and through which proxy. Requests with equal routes share connections.
 *
 * @param host as in a URL, so an IPv6 address has its brackets
 */
record Route(boolean secure, String host, int port, @Nullable ProxyServer proxy) {
  static Route to(UrlRecord url, @Nullable ProxyServer proxy) {
    boolean secure = url.scheme().equals("https");
    int port = url.port() != UrlRecord.NO_PORT ? url.port() : secure ? 443 : 80;
    return new Route(secure, UrlPart.HOSTNAME.get(url), port, proxy);
  }

  static String withoutBrackets(String host) {
    return host.startsWith("[") ? host.substring(1, host.length() - 1) : host;
  }

  /**
   * The HTTP proxy that is given the request itself, or null if the connection reaches the host.
   */
  @Nullable ProxyServer forwarder(WireRequest request) {
    return proxy != null && !proxy.isSocks() && !secure && !request.upgrade() ? proxy : null;
  }
}
