package dev.pollard.html.internal.client;

import dev.pollard.html.internal.http.ConnectionGroup;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.vendor.http.core.concurrent.ComplexCancellable;
import dev.pollard.vendor.http.core.http.ConnectionClosedException;
import dev.pollard.vendor.http.core.http.EntityDetails;
import dev.pollard.vendor.http.core.http.Header;
import dev.pollard.vendor.http.core.http.HttpException;
import dev.pollard.vendor.http.core.http.HttpRequest;
import dev.pollard.vendor.http.core.http.HttpResponse;
import dev.pollard.vendor.http.core.http.RequestNotExecutedException;
import dev.pollard.vendor.http.core.http.impl.BasicEntityDetails;
import dev.pollard.vendor.http.core.http.message.BasicHttpRequest;
import dev.pollard.vendor.http.core.http.nio.AsyncClientExchangeHandler;
import dev.pollard.vendor.http.core.http.nio.CapacityChannel;
import dev.pollard.vendor.http.core.http.nio.DataStreamChannel;
import dev.pollard.vendor.http.core.http.nio.RequestChannel;
import dev.pollard.vendor.http.core.http.nio.command.RequestExecutionCommand;
import dev.pollard.vendor.http.core.http.protocol.HttpContext;
import dev.pollard.vendor.http.core.http.protocol.HttpCoreContext;
import dev.pollard.vendor.http.core.http2.H2Error;
import dev.pollard.vendor.http.core.http2.H2StreamResetException;
import dev.pollard.vendor.http.core.net.URIAuthority;
import dev.pollard.vendor.http.core.reactor.Command;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call on an {@link Http2Connection}. The multiplexer calls it under the connection's lock; the
 * call reads the body on a thread of its own, once the head has come and its group has one free.
 */
final class Http2Stream implements AsyncClientExchangeHandler {
  /** How much of a body the server may send before it needs leave to send more. */
  static final int WINDOW = 4 << 20;

  private static final ByteBuffer END = ByteBuffer.allocate(0);

  private final Http2Connection connection;
  private final Call call;
  private final ConnectionGroup group;
  private final Runnable retry;
  private final ByteBuffer unsent;
  private final ComplexCancellable reset = new ComplexCancellable();
  private final Command command;
  private final BlockingQueue<ByteBuffer> pieces = new LinkedBlockingQueue<>();
  private volatile @Nullable IOException failure;

  private int id;
  private boolean answered;
  private boolean beingRead;
  private @Nullable CapacityChannel withheld;
  private boolean over;

  Http2Stream(Http2Connection connection, Call call, ConnectionGroup group, Runnable retry) {
    this.group = group;
    this.connection = connection;
    this.call = call;
    this.retry = retry;
    unsent = ByteBuffer.wrap(call.request().body());
    command = new RequestExecutionCommand(this, null, reset, HttpCoreContext.create());
  }

  Command command() {
    return command;
  }

  /** The stream's number, or 0 until it is sent. */
  int id() {
    return id;
  }

  boolean isOver() {
    return over;
  }

  void setId(int id) {
    this.id = id;
  }

  void reset() {
    reset.cancel();
  }

  @Override
  public void produceRequest(RequestChannel channel, HttpContext context)
      throws HttpException, IOException {
    WireRequest request = call.request();
    URIAuthority authority =
        new URIAuthority(
            Route.withoutBrackets(UrlPart.HOSTNAME.get(request.url())), request.url().port());
    HttpRequest message =
        new BasicHttpRequest(request.method(), "https", authority, request.url().pathAndQuery());
    request.siteHeaders().forEach(header -> message.addHeader(header.getKey(), header.getValue()));
    call.started();
    connection.starting(this);
    channel.sendRequest(
        message,
        unsent.hasRemaining() ? new BasicEntityDetails(unsent.remaining(), null) : null,
        context);
  }

  @Override
  public int available() {
    return unsent.remaining();
  }

  @Override
  public void produce(DataStreamChannel channel) throws IOException {
    if (channel.write(unsent) > 0 && !unsent.hasRemaining()) {
      channel.endStream();
    }
  }

  @Override
  public void consumeInformation(HttpResponse response, HttpContext context) {}

  @Override
  public void consumeResponse(
      HttpResponse response, @Nullable EntityDetails entity, HttpContext context) {
    List<Map.Entry<String, String>> headers =
        Stream.of(response.getHeaders())
            .filter(header -> HttpSyntax.isToken(header.getName()))
            .map(header -> Map.entry(header.getName(), header.getValue()))
            .toList();
    answered = true;
    connection.answered();
    Workers.run(group, () -> deliver(new Reply(response.getCode(), "", headers, new Body(), null)));
    if (entity == null) {
      end();
    }
  }

  private void deliver(Reply reply) {
    Throwable thrown = null;
    try {
      connection.run(this::startReading);
      call.receive(reply);
    } catch (IOException | RuntimeException | Error e) {
      thrown = e;
    }
    call.cancel(); // Resets the stream if the body was left unread.
    call.ended(thrown);
  }

  private void startReading() throws IOException {
    beingRead = true;
    if (withheld != null && !over) {
      updateCapacity(withheld);
    }
  }

  /** Shortcut: a call that reads does so as fast as it can, and stops at its limit on size. */
  @Override
  public void updateCapacity(CapacityChannel channel) throws IOException {
    if (beingRead) {
      channel.update(WINDOW);
    } else {
      withheld = channel;
    }
  }

  @Override
  public void consume(ByteBuffer source) {
    if (source.hasRemaining() && !over) {
      pieces.add(ByteBuffer.allocate(source.remaining()).put(source).flip());
    }
  }

  @Override
  public void streamEnd(@Nullable List<? extends Header> trailers) {
    end();
  }

  @Override
  public void failed(Exception cause) {
    if (over) {
      return;
    }
    failure = new IOException(Failures.describe(cause), cause);
    end();
    if (!answered) {
      if (wasNotActedOn(cause) && (leftOutByWorkingServer(cause) || call.mayRetry())) {
        retry.run();
      } else {
        Workers.run(group, () -> call.ended(failure));
      }
    }
  }

  /** A server that takes only so many requests on a connection may leave one out many times. */
  private boolean leftOutByWorkingServer(Exception cause) {
    return cause instanceof RequestNotExecutedException && connection.hasAcceptedAny();
  }

  private boolean wasNotActedOn(Exception cause) {
    return (id == 0 && cause instanceof IOException)
        || cause instanceof RequestNotExecutedException
        || (cause instanceof ConnectionClosedException && connection.wasUsed())
        || (cause instanceof H2StreamResetException refusal
            && refusal.getCode() == H2Error.REFUSED_STREAM.getCode());
  }

  @Override
  public void cancel() {
    failed(new RequestNotExecutedException());
  }

  @Override
  public void releaseResources() {
    failed(new ConnectionClosedException());
  }

  private void end() {
    over = true;
    pieces.add(END);
    connection.finished(this);
  }

  private final class Body extends BlockStream {
    private ByteBuffer piece = ByteBuffer.allocate(0);

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (piece != END && !piece.hasRemaining()) {
        takePiece();
      }
      IOException broken = failure;
      if (piece == END && broken != null) {
        throw broken;
      }
      if (piece == END) {
        return -1;
      }
      int count = Math.min(length, piece.remaining());
      piece.get(bytes, offset, count);
      return count;
    }

    private void takePiece() throws InterruptedIOException {

      try {
        piece = pieces.take();

      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while reading the body");
      }
    }
  }
}
