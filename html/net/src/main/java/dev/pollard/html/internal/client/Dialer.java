package dev.pollard.html.internal.client;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Opens the connection for one call: TCP, then the proxy's handshake, then TLS. */
final class Dialer {
  /** How long one of a host's addresses may keep the others waiting. */
  private static final int MILLIS_PER_ADDRESS = 1000;

  private final Call call;
  private final @Nullable SSLContext sslContext;

  Dialer(Call call, @Nullable SSLContext sslContext) {
    this.call = call;
    this.sslContext = sslContext;
  }

  Link open(Route route) throws IOException {
    ProxyServer proxy = route.proxy();
    Link link = proxy == null ? connect(route) : through(proxy, route);
    return route.secure() ? Tls.start(link, route, sslContext, !call.request().upgrade()) : link;
  }

  private Link through(ProxyServer proxy, Route route) throws IOException {
    for (boolean again = false; ; again = true) {
      Link link = connectToProxy(proxy);
      if (route.forwarder(call.request()) != null) {
        return link;
      }
      Reply reply;
      try {
        if (proxy.isSocks()) {
          Socks5.connect(link.socket(), route, proxy.login());
          return link;
        }
        reply = new Http1Connection(link).requestTunnel(call.request(), route, proxy);
      } catch (IOException e) {
        link.close();
        throw proxy.failure(Failures.describe(e));
      }
      if (reply.status() / 100 == 2) {
        return link;
      }
      link.close();
      if (reply.status() != 407) {
        throw proxy.failure("it answered CONNECT with " + reply.status());
      }
      proxy.answer(reply, again);
    }
  }

  private Link connectToProxy(ProxyServer proxy) throws IOException {
    try {
      Route route = proxy.route();
      Link link = connect(route);
      return route.secure() ? Tls.start(link, route, sslContext, false) : link;
    } catch (IOException e) {
      throw proxy.failure(Failures.describe(e));
    }
  }

  /** Tries each address briefly, and then waits for the first one that was merely slow. */
  private Link connect(Route route) throws IOException {
    boolean local = route.host().endsWith(".localhost");
    InetAddress[] addresses = InetAddress.getAllByName(local ? "localhost" : route.host());
    InetAddress slow = null;
    IOException failure = null;
    for (InetAddress address : addresses) {
      try {
        return connect(address, route.port(), addresses.length == 1 ? 0 : MILLIS_PER_ADDRESS);
      } catch (IOException e) {
        failure = e;
        slow = slow == null && e instanceof SocketTimeoutException ? address : slow;
      }
    }
    if (slow == null) {
      throw Objects.requireNonNull(failure);
    }
    return connect(slow, route.port(), 0);
  }

  private Link connect(InetAddress address, int port, int millis) throws IOException {
    // The route has named the proxy, so the JVM's own settings must not add another.
    Socket socket = new Socket(Proxy.NO_PROXY);
    Link link = new Link(socket, socket);
    call.onCancel(link::close);
    try {
      socket.setTcpNoDelay(true);
      socket.setKeepAlive(true);
      socket.connect(new InetSocketAddress(address, port), millis);
      return link;
    } catch (IOException e) {
      link.close();
      throw e;
    }
  }
}
