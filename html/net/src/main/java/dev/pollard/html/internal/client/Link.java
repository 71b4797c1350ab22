package dev.pollard.html.internal.client;

import java.io.IOException;
import java.net.Socket;
import javax.net.ssl.SSLSocket;

/**
 * An open socket.
 *
 * @param socket what to read and write, perhaps through TLS
 * @param tcp the connection beneath it
 */
record Link(Socket socket, Socket tcp) {
  boolean speaksHttp2() {
    return socket instanceof SSLSocket tls && "h2".equals(tls.getApplicationProtocol());
  }

  /** Closes the connection, which ends any read or write. Closing TLS instead could block. */
  void close() {
    try {
      tcp.close();
    } catch (IOException e) {
      // The socket is of no more use either way.
    }
  }
}
