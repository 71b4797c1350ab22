package dev.pollard.html.internal.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.vendor.http.core.http.ClassicHttpRequest;
import dev.pollard.vendor.http.core.http.ConnectionClosedException;
import dev.pollard.vendor.http.core.http.HttpException;
import dev.pollard.vendor.http.core.http.MalformedChunkCodingException;
import dev.pollard.vendor.http.core.http.TruncatedChunkException;
import dev.pollard.vendor.http.core.http.config.Http1Config;
import dev.pollard.vendor.http.core.http.impl.io.ChunkedInputStream;
import dev.pollard.vendor.http.core.http.impl.io.ContentLengthInputStream;
import dev.pollard.vendor.http.core.http.impl.io.DefaultHttpRequestWriter;
import dev.pollard.vendor.http.core.http.impl.io.IdentityInputStream;
import dev.pollard.vendor.http.core.http.impl.io.SessionInputBufferImpl;
import dev.pollard.vendor.http.core.http.impl.io.SessionOutputBufferImpl;
import dev.pollard.vendor.http.core.http.io.SessionOutputBuffer;
import dev.pollard.vendor.http.core.http.message.BasicClassicHttpRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** A connection that carries one HTTP/1 exchange at a time. */
final class Http1Connection {
  private static final int BUFFER_SIZE = 8192;
  private static final Http1Config CHUNK_LIMITS =
      Http1Config.custom().setMaxHeaderCount(1000).setMaxLineLength(BUFFER_SIZE).build();

  private final Link link;
  private final SessionInputBufferImpl input =
      new SessionInputBufferImpl(BUFFER_SIZE, ReplyHead.MOST_BYTES);
  private boolean keptAlive;
  private boolean bodyRead;

  Http1Connection(Link link) {
    this.link = link;
  }

  /**
   * Sends the request and reads the head of the reply.
   *
   * @param forwarder the proxy, if the connection leads to one that takes the request itself
   * @throws UnansweredException if not one byte came back
   */
  Reply exchange(WireRequest request, @Nullable ProxyServer forwarder) throws IOException {
    bodyRead = false;
    String host = UrlPart.HOST.get(request.url());
    String target = (forwarder == null ? "" : "http://" + host) + request.url().pathAndQuery();
    List<Map.Entry<String, String>> headers = new ArrayList<>();
    headers.add(Map.entry("Host", host));
    headers.add(
        Map.entry(
            forwarder == null ? "Connection" : "Proxy-Connection",
            request.upgrade() ? "Upgrade" : "keep-alive"));
    if (forwarder != null) {
      headers.addAll(forwarder.headers(request, request.method(), target));
    }
    headers.addAll(request.siteHeaders());
    ReplyHead head = send(request.method(), target, headers, request.body());
    Reply reply = head.reply();
    List<String> options =
        reply.items(reply.values("Connection").isEmpty() ? "Proxy-Connection" : "Connection");
    keptAlive = !options.contains("close") && (head.modern() || options.contains("keep-alive"));

    return reply.withBody(
        new Body(framed(head, request.method())), reply.status() == 101 ? link : null);
  }

  /** Asks an HTTP proxy to connect to the route's host. */
  Reply requestTunnel(WireRequest request, Route route, ProxyServer proxy) throws IOException {
    String target = route.host() + ":" + route.port();
    List<Map.Entry<String, String>> headers = new ArrayList<>();
    headers.add(Map.entry("Host", target));
    headers.add(Map.entry("Proxy-Connection", "keep-alive"));
    headers.addAll(proxy.headers(request, "CONNECT", target));
    return send("CONNECT", target, headers, new byte[0]).reply();
  }

  /** Whether the last exchange ended in good order, and the server has said nothing since. */
  boolean isReusable() {
    try {
      return keptAlive
          && bodyRead
          && !input.hasBufferedData()
          && link.socket().getInputStream().available() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  void close() {
    link.close();
  }

  private ReplyHead send(
      String method, String target, List<Map.Entry<String, String>> headers, byte[] body)
      throws IOException {
    IOException unsent = null;
    try {
      write(method, target, headers, body);
    } catch (IOException e) {
      // A server that refuses a large body may hang up early, and still say why.
      unsent = e;
    }
    InputStream in;
    int count;
    try {
      in = link.socket().getInputStream();
      count = input.fillBuffer(in);
    } catch (IOException e) {
      throw new UnansweredException(e);
    }
    if (count < 0) {
      throw new UnansweredException(unsent);
    }
    ReplyHead head;
    do {
      head = ReplyHead.read(input, in, link.socket() instanceof SSLSocket);
    } while (head.reply().status() < 200 && head.reply().status() != 101);
    return head;
  }

  private void write(
      String method, String target, List<Map.Entry<String, String>> headers, byte[] body)
      throws IOException {
    ClassicHttpRequest message = new BasicClassicHttpRequest(method, null, null, target);
    headers.forEach(header -> message.addHeader(header.getKey(), header.getValue()));
    SessionOutputBuffer output = new SessionOutputBufferImpl(BUFFER_SIZE, ISO_8859_1.newEncoder());
    OutputStream out = link.socket().getOutputStream();
    try {
      new DefaultHttpRequestWriter().write(message, output, out);
    } catch (HttpException e) {
      throw new IOException(e);
    }
    output.write(body, out);
    output.flush(out);
  }

  /** Chunks win over a length, and a length that is no number counts as none. */
  private InputStream framed(ReplyHead head, String method) throws IOException {
    Reply reply = head.reply();
    InputStream in = link.socket().getInputStream();
    boolean chunked = head.modern() && reply.items("Transfer-Encoding").contains("chunked");
    Set<String> lengths = Set.copyOf(reply.items("Content-Length"));
    if (method.equals("HEAD")) {
      return InputStream.nullInputStream();
    }
    if (reply.status() != 101 && HttpSyntax.forbidsBody(reply.status())) {
      // A body that comes against the rules would pass for the start of the next reply.
      keptAlive &= !chunked && Set.of("0").containsAll(lengths);
      return InputStream.nullInputStream();
    }
    if (reply.status() != 101 && chunked) {
      return new ChunkedInputStream(input, in, CHUNK_LIMITS);
    }
    if (lengths.size() > 1) {
      throw new IOException("the headers give different lengths for the body");
    }
    String length = String.join("", lengths);
    if (reply.status() != 101 && length.matches("\\d{1,18}")) {
      return new ContentLengthInputStream(input, in, Long.parseLong(length));
    }
    keptAlive = false;
    return new IdentityInputStream(input, in);
  }

  /** Notes the end of the body. Unlike HttpCore's streams, it does not read on when closed. */
  private final class Body extends BlockStream {
    private final InputStream framed;

    Body(InputStream framed) {
      this.framed = framed;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      try {
        int count = framed.read(bytes, offset, length);
        bodyRead = count < 0;
        return count;
      } catch (ConnectionClosedException | TruncatedChunkException e) {
        throw new IOException("the connection was closed before the end of the body", e);
      } catch (MalformedChunkCodingException e) {
        // Nobody reads the trailer, and the body before it is whole. Only the message tells.
        if (!String.valueOf(e.getMessage()).startsWith("Invalid trailing header")) {
          throw e;
        }
        return -1;
      }
    }
  }
}
