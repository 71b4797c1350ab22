package dev.pollard.html.net;

import dev.pollard.html.internal.encoding.Encoding;

/** The other end of a WebSocket: the page, for a loader, and the server, for a page. */
@FunctionalInterface
public interface SocketPeer {
  /** Gives it a text message. */
  void send(String text);

  /** Gives it a binary message. By default it takes that as text in UTF-8. */
  default void send(byte[] bytes) {
    send(Encoding.UTF_8.decodeKeepingBom(bytes));
  }

  /**
   * Tells it that this end has closed.
   *
   * @param code 1000 for a normal end, or 1005 for none given
   */
  default void close(int code, String reason) {}
}
