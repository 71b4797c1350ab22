package dev.pollard.html.internal.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.http.Login;
import dev.pollard.html.internal.url.Hosts;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/**
 * The handshake with a <a href="https://www.rfc-editor.org/rfc/rfc1928">SOCKS5</a> proxy. The JDK
 * has one too, but it takes its password from a setting that the whole process shares.
 */
final class Socks5 {
  private static final byte VERSION = 5;
  private static final byte NO_LOGIN = 0;
  private static final byte PASSWORD = 2;
  private static final byte CONNECT = 1;
  private static final byte IPV4 = 1;
  private static final byte NAME = 3;
  private static final byte IPV6 = 4;

  private final DataInputStream in;
  private final OutputStream out;
  private final ByteArrayOutputStream message = new ByteArrayOutputStream();

  private Socks5(Socket socket) throws IOException {
    in = new DataInputStream(socket.getInputStream());
    out = socket.getOutputStream();
  }

  /** Has the proxy connect to the route's host. The proxy looks up the name. */
  static void connect(Socket socket, Route route, @Nullable Login login) throws IOException {
    Socks5 socks = new Socks5(socket);
    socks.logIn(login);
    socks.connect(route);
  }

  private void logIn(@Nullable Login login) throws IOException {
    message.writeBytes(
        login == null
            ? new byte[] {VERSION, 1, NO_LOGIN}
            : new byte[] {VERSION, 2, NO_LOGIN, PASSWORD});
    message.writeTo(out);
    message.reset();
    if (in.readByte() != VERSION) {
      throw new IOException("it does not speak SOCKS5");
    }
    byte method = in.readByte();
    if (method == NO_LOGIN) {
      return;
    }
    if (login == null || method != PASSWORD) {
      throw new IOException(
          login == null ? "it needs a user name and password" : "it takes no password");
    }
    message.write(1);
    addCounted(login.name());
    addCounted(login.password());
    if (send() != 0) {
      throw new IOException("it refused the user name and password");
    }
  }

  private void connect(Route route) throws IOException {
    message.writeBytes(new byte[] {VERSION, CONNECT, 0});
    if (Hosts.isIpAddress(route.host())) {
      byte[] address = InetAddress.getByName(route.host()).getAddress();
      message.write(address.length == 4 ? IPV4 : IPV6);
      message.writeBytes(address);
    } else {
      message.write(NAME);
      addCounted(route.host());
    }
    message.write(route.port() >> 8);
    message.write(route.port());
    int status = send();
    if (status != 0) {
      throw new IOException("it did not connect to the host (SOCKS error " + status + ")");
    }
    in.skipNBytes(1);
    int addressLength =
        switch (in.readByte()) {
          case IPV4 -> 4;
          case IPV6 -> 16;
          default -> in.readUnsignedByte();
        };
    in.skipNBytes(addressLength + (long) Short.BYTES);
  }

  private void addCounted(String bytes) throws IOException {
    if (bytes.length() > 255) {
      throw new IOException("SOCKS5 allows 255 bytes for a host, a user name or a password");
    }
    message.write(bytes.length());
    message.writeBytes(bytes.getBytes(ISO_8859_1));
  }

  /** Sends the message, and returns the status that follows the version in the answer. */
  private int send() throws IOException {
    message.writeTo(out);
    message.reset();
    return in.readUnsignedShort() & 0xFF;
  }
}
