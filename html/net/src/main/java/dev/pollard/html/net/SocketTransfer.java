package dev.pollard.html.net;

import dev.pollard.html.internal.client.Reply;
import dev.pollard.html.internal.client.WebSocketConnection;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A WebSocket over the network. To its page, this object is the server. */
final class SocketTransfer extends Transfer<WebSocketConnection.Closing> implements SocketPeer {
  private final SocketListener page;
  private final String key;
  private volatile @Nullable WebSocketConnection connection;
  private WebSocketConnection.@Nullable Closing closing;

  SocketTransfer(ResourceRequest request, SocketListener page, Duration timeout, int maxBytes) {
    this(request, page, WebSocketConnection.newKey(), timeout, maxBytes);
  }

  private SocketTransfer(
      ResourceRequest request, SocketListener page, String key, Duration timeout, int maxBytes) {
    super(
        request,
        HeaderList.EMPTY
            .plus("Upgrade", "websocket")
            .plus("Sec-WebSocket-Version", "13")
            .plus("Sec-WebSocket-Key", key),
        timeout,
        maxBytes);
    this.page = page;
    this.key = key;
  }

  @Override
  protected void receive(Reply reply) throws IOException {
    if (reply.status() != 101) {
      throw new IOException("the answer is " + headOf(reply) + ", and no WebSocket");
    }
    WebSocketConnection opened = new WebSocketConnection(reply, key, maxBytes);
    connection = opened;
    stopTimer();
    page.onOpen(headOf(reply), this);
    closing = opened.read(page::send, page::send);
  }

  @Override
  protected void ended(@Nullable Throwable failure) {
    if (closing == null) {
      fail(Objects.requireNonNull(failure));
    } else {
      page.close(closing.code(), closing.reason());
      result.complete(closing);
    }
  }

  @Override
  void hangUp() {
    WebSocketConnection opened = connection;
    if (opened == null) {
      cancel();
    } else {
      opened.leave();
    }
  }

  @Override
  public void send(String text) {
    Objects.requireNonNull(connection).sendText(text);
  }

  @Override
  public void send(byte[] bytes) {
    Objects.requireNonNull(connection).sendBinary(bytes);
  }

  @Override
  public void close(int code, String reason) {
    Objects.requireNonNull(connection).close(code, reason);
  }
}
