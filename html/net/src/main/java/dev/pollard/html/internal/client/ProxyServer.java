package dev.pollard.html.internal.client;

import dev.pollard.html.internal.http.Challenge;
import dev.pollard.html.internal.http.Login;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A proxy, with the user name and password for it. Two are equal if their URLs are. */
public final class ProxyServer {
  private final UrlRecord url;
  private final @Nullable Login login;

  private ProxyServer(UrlRecord url) {
    this.url = url;
    login = url.hasCredentials() ? Login.of(url) : null;
  }

  /**
   * The proxy at a URL. Without a scheme, it is an HTTP proxy.
   *
   * @throws IllegalArgumentException if the URL names no proxy; the message hides any password
   */
  public static ProxyServer parse(String text) {
    UrlRecord url = UrlRecord.parse(text.contains("://") ? text : "http://" + text);
    if (url == null || UrlPart.HOSTNAME.get(url).isEmpty()) {
      throw new IllegalArgumentException(
          "proxy: the URL must have a form like http://name:password@host:port");
    }
    if (!Set.of("http", "https", "socks5", "socks5h").contains(url.scheme())) {
      throw new IllegalArgumentException(
          "proxy: the scheme must be http, https or socks5, not " + url.scheme());
    }
    return new ProxyServer(url);
  }

  /** The selector's first choice for the URL, or null if that is to use no proxy. */
  public static @Nullable ProxyServer select(@Nullable ProxySelector selector, UrlRecord url) {
    List<Proxy> choices = selector == null ? List.of() : selector.select(url.toUri());
    if (choices.isEmpty() || choices.get(0).type() == Proxy.Type.DIRECT) {
      return null;
    }
    InetSocketAddress address = (InetSocketAddress) choices.get(0).address();
    String host = Route.withoutBrackets(address.getHostString());
    String scheme = choices.get(0).type() == Proxy.Type.SOCKS ? "socks5://" : "http://";
    return parse(scheme + (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort());
  }

  boolean isSocks() {
    return !url.isHttp();
  }

  /** The way to the proxy itself. */
  Route route() {
    Route route = Route.to(url, null);
    return isSocks() && url.port() == UrlRecord.NO_PORT
        ? new Route(false, route.host(), 1080, null)
        : route;
  }

  @Nullable Login login() {
    return login;
  }

  /**
   * The headers for this proxy: its login, as Basic until challenged, or else the request's own.
   */
  List<Map.Entry<String, String>> headers(WireRequest request, String method, String target) {
    return login == null
        ? request.proxyHeaders()
        : List.of(Map.entry("Proxy-Authorization", login.authorization(method, target)));
  }

  /** Takes a 407, and fails unless another attempt with the login may get further. */
  void answer(Reply reply, boolean triedAgain) throws IOException {
    if (login == null) {
      throw failure("it needs a user name and password");
    }
    Challenge challenge = Challenge.strongest(reply.values("Proxy-Authenticate"));
    if (triedAgain || challenge == null || !challenge.isDigest()) {
      throw failure("it refused the user name and password");
    }
    login.answer(challenge);
  }

  IOException failure(String reason) {
    return new IOException(
        "the proxy " + route().host() + ":" + route().port() + " cannot be used: " + reason);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProxyServer that && url.equals(that.url);
  }

  @Override
  public int hashCode() {
    return url.hashCode();
  }
}
