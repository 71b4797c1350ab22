package dev.pollard.html.internal.client;

import dev.pollard.html.internal.http.ConnectionGroup;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Sends calls, at most so many at a time to one origin. A call holds a thread and one of those
 * places while it has an HTTP/1 connection. One that goes over HTTP/2 gives both up at once, and
 * waits for a stream there.
 */
public final class Client {
  private final @Nullable SSLContext sslContext;
  private final int maxConnections;
  private final ConnectionPool pool = new ConnectionPool();
  private final Map<Lane, CallQueue> queues = new HashMap<>();

  private record Lane(Route route, @Nullable ConnectionGroup group) {}

  private static final class CallQueue {
    final Set<Call> waiting = new LinkedHashSet<>();
    int running;
  }

  /** A null context stands for the JVM's default. */
  public Client(@Nullable SSLContext sslContext, int maxConnections) {
    this.sslContext = sslContext;
    this.maxConnections = maxConnections;
  }

  /**
   * Starts the call, or queues it.
   *
   * @param group calls wait only for others of their group, so that one window's open connections
   *     do not hold up another window
   */
  public void send(Call call, @Nullable ProxyServer proxy, @Nullable ConnectionGroup group) {
    Route route = Route.to(call.request().url(), proxy);
    // As in a browser, WebSockets do not count against the limit.
    enqueue(call, new Lane(route, call.request().upgrade() ? new ConnectionGroup() : group));
  }

  private synchronized void enqueue(Call call, Lane lane) {
    CallQueue queue = queues.computeIfAbsent(lane, unused -> new CallQueue());
    queue.waiting.add(call);
    call.onCancel(() -> withdraw(call, queue));
    dispatch(lane, queue);
  }

  private synchronized void withdraw(Call call, CallQueue queue) {
    queue.waiting.remove(call);
  }

  private synchronized void dispatch(Lane lane, CallQueue queue) {
    if (queue.running < maxConnections && !queue.waiting.isEmpty()) {
      Call next = queue.waiting.iterator().next();
      queue.waiting.remove(next);
      queue.running++;
      Workers.run(lane.group(), () -> run(next, lane, queue));
    } else if (queue.running == 0) {
      queues.remove(lane);
    }
  }

  private void run(Call call, Lane lane, CallQueue queue) {
    Throwable failure = null;
    boolean over = true;
    try {
      if (call.isCancelled()) {
        throw new IOException("cancelled");
      }
      call.started();
      over = exchange(call, lane);
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
    synchronized (this) {
      queue.running--;
      dispatch(lane, queue);
    }
    if (over) {
      call.ended(failure);
    }
  }

  /** Returns false if an HTTP/2 connection has taken the call over. */
  private boolean exchange(Call call, Lane lane) throws IOException {
    Route route = lane.route();
    ProxyServer forwarder = route.forwarder(call.request());
    boolean challenged = false;
    while (true) {
      Http1Connection idle = call.request().upgrade() ? null : pool.takeIdle(route);
      Http1Connection connection = idle != null ? idle : connect(call, lane);
      if (connection == null) {
        return false;
      }
      call.onCancel(connection::close);
      try {
        Reply reply = connection.exchange(call.request(), forwarder);
        if (forwarder != null && reply.status() == 407) {
          forwarder.answer(reply, challenged);
          challenged = true;
        } else if (idle == null || reply.status() != 408 || !call.mayRetry()) {
          call.receive(reply);
          return true;
        }
      } catch (UnansweredException e) {
        // The server may have closed an idle connection just as the request set out on it.
        if (idle == null || !call.mayRetry()) {
          throw forwarder == null ? e : forwarder.failure(Failures.describe(e));
        }
      } finally {
        if (call.letGoOfConnection() && !call.request().upgrade() && connection.isReusable()) {
          pool.putIdle(route, connection);
        } else {
          connection.close();
        }
      }
    }
  }

  /** Opens an HTTP/1 connection, or gives the call to an HTTP/2 connection and returns null. */
  private @Nullable Http1Connection connect(Call call, Lane lane) throws IOException {
    Route route = lane.route();
    Dialer dialer = new Dialer(call, sslContext);
    if (!route.secure() || call.request().upgrade()) {
      return new Http1Connection(dialer.open(route));
    }
    Http2Connection shared = pool.awaitShared(route);
    if (shared == null) {
      Link link = null;
      try {
        link = dialer.open(route);
        if (!link.speaksHttp2()) {
          return new Http1Connection(link);
        }
        // From here on, a cancelled call must not close what other calls use.
        var unused = call.letGoOfConnection();
        shared = new Http2Connection(link, closed -> pool.forget(route, closed));
      } finally {
        pool.dialed(route, link != null, shared);
      }
    }
    shared.submit(call, lane.group(), () -> enqueue(call, lane));
    return null;
  }
}
