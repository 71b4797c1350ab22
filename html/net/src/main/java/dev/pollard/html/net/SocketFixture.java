package dev.pollard.html.net;

import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.http.HttpSyntax;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/** Answers WebSockets with a server that is written in code. */
record SocketFixture(UnaryOperator<SocketPeer> server) implements ResourceLoader {
  private static final String PROTOCOL = "Sec-WebSocket-Protocol";

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    throw new MissingFixtureException(request, "the fixture is a WebSocket");
  }

  @Override
  public CompletableFuture<?> openSocket(ResourceRequest request, SocketListener page) {
    List<String> offered = HttpSyntax.split(request.getHeaders().get(PROTOCOL));
    ResourceResponse handshake = ResourceResponse.status(101);
    return open(
        offered.isEmpty() ? handshake : handshake.withHeader(PROTOCOL, offered.get(0)), page);
  }

  CompletableFuture<?> open(ResourceResponse handshake, SocketListener page) {
    ChainedFuture<Integer> end = new ChainedFuture<>();
    End toPage = new End(end);
    End toServer = new End(end);
    toPage.other = toServer;
    toServer.other = toPage;
    toPage.peer = page;
    page.onOpen(handshake, toServer);
    end.run(start -> toServer.peer = start.apply(toPage), server);
    return end;
  }

  /** Passes messages to one side, until either side closes. */
  private static final class End implements SocketPeer {
    private final CompletableFuture<Integer> end;
    private volatile SocketPeer peer = text -> {};
    private End other = this;
    private volatile boolean closed;

    End(CompletableFuture<Integer> end) {
      this.end = end;
    }

    @Override
    public void send(String text) {
      if (!closed && !end.isDone()) {
        peer.send(text);
      }
    }

    @Override
    public void send(byte[] bytes) {
      if (!closed && !end.isDone()) {
        peer.send(bytes.clone());
      }
    }

    /** Each side hears of the end once, as the other answers the closing handshake. */
    @Override
    public void close(int code, String reason) {
      if (!closed) {
        closed = true;
        peer.close(code, reason);
        other.close(code, reason);
        end.complete(code);
      }
    }
  }
}
