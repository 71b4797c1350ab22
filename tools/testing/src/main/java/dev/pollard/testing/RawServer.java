package dev.pollard.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server on this machine, for one test, that leaves every byte to that test. */
public final class RawServer implements AutoCloseable {
  private static final Pattern LENGTH = Pattern.compile("(?im)^content-length: *(\\d+)");

  /** Talks to one client, on a thread of its own. The connection is closed afterwards. */
  public interface Handler {
    void talk(Connection connection) throws IOException, InterruptedException;
  }

  private final ServerSocket listener;
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();

  public RawServer(Handler handler) throws IOException {
    this(new ServerSocket(), handler);
  }

  /** Serves on an unbound socket, which may be one for TLS. */
  public RawServer(ServerSocket listener, Handler handler) throws IOException {
    this.listener = listener;
    listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 200);
    inBackground(
        () -> {
          while (true) {
            Socket socket = listener.accept();
            sockets.add(socket);
            inBackground(() -> serve(socket, handler));
          }
        });
  }

  /** Answers each connection's one request with these bytes, given as Latin-1. */
  public static RawServer answering(String response) throws IOException {
    return new RawServer(
        connection -> {
          connection.readRequest();
          connection.write(response);
        });
  }

  /** A whole response that leaves its connection open. */
  public static String ok(String type, String body) {
    return "HTTP/1.1 200 OK\r\nContent-Type: "
        + type
        + "\r\nContent-Length: "
        + body.length()
        + "\r\n\r\n"
        + body;
  }

  public int port() {
    return listener.getLocalPort();
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  /** How many connections it has accepted. */
  public int connections() {
    return sockets.size();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      inBackground(socket::close); // Closing TLS can wait for a reader.
    }
  }

  private static void serve(Socket socket, Handler handler)
      throws IOException, InterruptedException {
    try (socket) {
      socket.setTcpNoDelay(true);
      handler.talk(new Connection(socket));
    }
  }

  private interface Work {
    void run() throws IOException, InterruptedException;
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException | InterruptedException e) {
                // The client has hung up, or the test is over.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  /** One client. Text stands for bytes in Latin-1. */
  public static final class Connection {
    private final Socket socket;
    private final DataInputStream in;

    private Connection(Socket socket) throws IOException {
      this.socket = socket;
      in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    public DataInputStream in() {
      return in;
    }

    /** The next request, with its body. */
    public String readRequest() throws IOException {
      StringBuilder head = new StringBuilder();
      while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
        head.append((char) in.readUnsignedByte());
      }
      Matcher length = LENGTH.matcher(head);
      return head + read(length.find() ? Integer.parseInt(length.group(1)) : 0);
    }

    public String read(int count) throws IOException {
      return new String(in.readNBytes(count), ISO_8859_1);
    }

    public void write(String bytes) throws IOException {
      socket.getOutputStream().write(bytes.getBytes(ISO_8859_1));
    }

    /** Stays silent until the client hangs up or the server is closed. */
    public void hold() throws IOException {
      in.transferTo(OutputStream.nullOutputStream());
    }

    /** Acts as a tunnel to another server on this machine. */
    public void relayTo(RawServer target) throws IOException {
      try (Socket other = new Socket(InetAddress.getLoopbackAddress(), target.port())) {
        inBackground(() -> in.transferTo(other.getOutputStream()));
        other.getInputStream().transferTo(socket.getOutputStream());
      }
    }
  }
}
