package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.Login;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.net.SocketListener;
import dev.pollard.html.net.SocketPeer;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * <a href="https://websockets.spec.whatwg.org/#concept-websocket-establish">Establishes a WebSocket
 * connection</a>: the handshake has the page's origin and cookies, and follows no redirect.
 */
final class SocketFetch implements SocketListener {
  private static final String PROTOCOL = "Sec-WebSocket-Protocol";

  private final Network network;
  private final FetchRequest request;
  private final Requester requester;
  private final SocketListener page;
  private final ChainedFuture<FetchRequest> result = new ChainedFuture<>();

  SocketFetch(
      Network network, FetchRequest request, FetchClient client, long now, SocketListener page) {
    this.network = network;
    this.request = request;
    this.requester = new Requester(network, request, client, now);
    this.page = page;
  }

  CompletableFuture<FetchRequest> start() {
    result.run(SocketFetch::connect, this);
    return result;
  }

  private void connect() throws IOException {
    Boundaries.checkPort(request, requester.client());
    UrlRecord url = request.url();
    HeaderList headers = requester.headersForSocket();
    headers =
        url.hasCredentials()
            ? headers.plus("Authorization", Login.of(url).authorization("GET", url.path()))
            : new Authentication(network.logins(), url).addTo(headers, "GET");
    ResourceRequest handshake =
        ResourceRequest.builder(url.href())
            .headers(headers)
            .destination(request.destination())
            .build();
    result.after(network.loader().openSocket(handshake, this), unused -> result.complete(request));
  }

  @Override
  public void onOpen(ResourceResponse handshake, SocketPeer server) {
    requester.storeCookies(handshake.getHeaders());
    List<String> offered = HttpSyntax.split(request.headers().get(PROTOCOL));
    String chosen = handshake.getHeaders().get(PROTOCOL);
    if (chosen == null ? offered.isEmpty() : offered.contains(chosen)) {
      page.onOpen(handshake, server);
    } else {
      result.completeExceptionally(
          new IOException(request + ": the server's subprotocol is not one that the page offered"));
    }
  }

  @Override
  public void send(String text) {
    if (!result.isDone()) {
      page.send(text);
    }
  }

  @Override
  public void send(byte[] bytes) {
    if (!result.isDone()) {
      page.send(bytes);
    }
  }

  @Override
  public void close(int code, String reason) {
    if (!result.isDone()) {
      page.close(code, reason);
    }
  }
}
