package dev.pollard.html.net;

import java.time.Instant;
import java.util.Base64;

/**
 * A message on a WebSocket, as a log or a HAR file holds it.
 *
 * @param data the text, or the bytes in Base64
 */
record SocketMessage(boolean fromPage, boolean binary, String data, Instant time) {
  void sendTo(SocketPeer peer) {
    if (binary) {
      peer.send(Base64.getMimeDecoder().decode(data));
    } else {
      peer.send(data);
    }
  }

  @Override
  public String toString() {
    return (fromPage ? "> " : "< ") + (binary ? "binary " : "") + data;
  }
}
