package dev.pollard.html.net;

/**
 * The page's end of a WebSocket, for {@link ResourceLoader#openSocket}. The calls come on any
 * thread, and must not block.
 */
public interface SocketListener extends SocketPeer {
  /** Takes the answer to the handshake and the server's end, before any message. */
  void onOpen(ResourceResponse handshake, SocketPeer server);
}
