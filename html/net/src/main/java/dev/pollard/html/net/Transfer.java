package dev.pollard.html.net;

import dev.pollard.html.internal.client.Call;
import dev.pollard.html.internal.client.Client;
import dev.pollard.html.internal.client.Failures;
import dev.pollard.html.internal.client.ProxyServer;
import dev.pollard.html.internal.client.Reply;
import dev.pollard.html.internal.client.WireRequest;
import dev.pollard.html.internal.client.Workers;
import dev.pollard.html.internal.cookie.Sites;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request of an {@link HttpLoader}, with its limit on time. */
abstract class Transfer<T> extends Call {
  /** The client writes these itself. */
  private static final Set<String> CONNECTION_HEADERS =
      Set.of(
          "connection",
          "content-length",
          "expect",
          "host",
          "keep-alive",
          "proxy-connection",
          "te",
          "transfer-encoding",
          "upgrade");

  final ResourceRequest request;
  final int maxBytes;
  final CompletableFuture<T> result = new CompletableFuture<>();
  private final Duration timeout;
  private @Nullable Future<?> timer;

  /** The upgrade has the headers that ask for a WebSocket, or none. */
  Transfer(ResourceRequest request, HeaderList upgrade, Duration timeout, int maxBytes) {
    super(toWire(request, upgrade));
    this.request = request;
    this.timeout = timeout;
    this.maxBytes = maxBytes;
  }

  private static WireRequest toWire(ResourceRequest request, HeaderList upgrade) {
    HeaderList headers = request.getHeaders().filter(name -> !CONNECTION_HEADERS.contains(name));
    if (!headers.has("Accept-Encoding")) {
      headers = headers.plus("Accept-Encoding", acceptedCodings(request));
    }
    return new WireRequest(
        request.getMethod(),
        request.url(),
        Stream.concat(headers.stream(), upgrade.stream()).toList(),
        request.getBody(),
        !upgrade.equals(HeaderList.EMPTY));
  }

  private static String acceptedCodings(ResourceRequest request) {
    if (request.getHeaders().has("Range")) {
      return "identity"; // A part of a compressed body is of no use.
    }
    if (!Sites.isTrustworthy(request.url())) {
      return "gzip, deflate"; // Old proxies damage the newer codings.
    }
    return "gzip, deflate, br, zstd";
  }

  final CompletableFuture<T> start(Client client, @Nullable ProxyServer proxy) {
    failAfterTimeout(", as it still waited behind other requests");
    var unused =
        result.whenComplete(
            (value, failure) -> {
              stopTimer();
              hangUp();
            });
    client.send(this, proxy, request.group());
    return result;
  }

  /** Ends what is left of the exchange, once its result is known. */
  void hangUp() {
    cancel();
  }

  /** The time in the queue does not count against the exchange. */
  @Override
  protected final void started() {
    failAfterTimeout("");
  }

  private void failAfterTimeout(String detail) {
    String reason = "no complete response within " + timeout.toMillis() + " ms" + detail;
    setTimer(timeout, () -> fail(new IOException(reason)));
  }

  final synchronized void setTimer(Duration delay, Runnable steps) {
    stopTimer();
    timer = result.isDone() ? null : Workers.after(delay, steps);
  }

  final synchronized void stopTimer() {
    if (timer != null) {
      timer.cancel(false);
    }
  }

  final void fail(Throwable failure) {
    result.completeExceptionally(
        new IOException(request + ": " + Failures.describe(failure), failure));
  }

  static ResourceResponse headOf(Reply reply) {
    return new ResourceResponse(
        reply.status(), reply.reason(), HeaderList.of(reply.headers()), new byte[0], null);
  }
}
