package dev.pollard.html.internal.client;

import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The connections of a client that can take another request. */
final class ConnectionPool {
  /** How long a connection stays open without a request. */
  static final Duration IDLE_TIME = Duration.ofSeconds(30);

  private static final int MOST_IDLE = 256;

  private record Idle(Route route, Http1Connection connection, Future<?> expiry) {}

  /** The most recently used first. */
  private final Deque<Idle> idle = new ArrayDeque<>();

  private final Map<Route, Http2Connection> shared = new HashMap<>();
  private final Set<Route> dialing = new HashSet<>();

  /** The latest routes whose servers declined HTTP/2, so that no request need wait to find out. */
  private final Set<Route> withoutHttp2 = new LinkedHashSet<>();

  synchronized @Nullable Http1Connection takeIdle(Route route) {
    for (Iterator<Idle> all = idle.iterator(); all.hasNext(); ) {
      Idle next = all.next();
      if (next.route().equals(route)) {
        all.remove();
        next.expiry().cancel(false);
        if (next.connection().isReusable()) {
          return next.connection();
        }
        next.connection().close();
      }
    }
    return null;
  }

  synchronized void putIdle(Route route, Http1Connection connection) {
    idle.addFirst(new Idle(route, connection, Workers.after(IDLE_TIME, () -> expire(connection))));
    if (idle.size() > MOST_IDLE) {
      expire(idle.getLast().connection());
    }
  }

  private synchronized void expire(Http1Connection connection) {
    if (idle.removeIf(entry -> entry.connection() == connection)) {
      connection.close();
    }
  }

  /**
   * The route's HTTP/2 connection, after waiting for a handshake that may bring one. With null, the
   * caller is to dial and then call {@link #dialed}.
   */
  synchronized @Nullable Http2Connection awaitShared(Route route) throws InterruptedIOException {
    try {
      while (dialing.contains(route) && !withoutHttp2.contains(route)) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for a connection");
    }
    Http2Connection connection = shared.get(route);
    if (connection != null && connection.takesRequests()) {
      return connection;
    }
    dialing.add(route);
    return null;
  }

  synchronized void dialed(Route route, boolean connected, @Nullable Http2Connection connection) {
    dialing.remove(route);
    if (connection != null) {
      shared.put(route, connection);
      withoutHttp2.remove(route);
    } else if (connected && withoutHttp2.add(route) && withoutHttp2.size() > MOST_IDLE) {
      withoutHttp2.remove(withoutHttp2.iterator().next());
    }
    notifyAll();
  }

  synchronized void forget(Route route, Http2Connection connection) {
    shared.remove(route, connection);
  }
}
