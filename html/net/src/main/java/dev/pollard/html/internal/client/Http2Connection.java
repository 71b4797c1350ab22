package dev.pollard.html.internal.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.http.ConnectionGroup;
import dev.pollard.vendor.http.core.http.ConnectionClosedException;
import dev.pollard.vendor.http.core.http.Header;
import dev.pollard.vendor.http.core.http.HttpConnection;
import dev.pollard.vendor.http.core.http.RequestNotExecutedException;
import dev.pollard.vendor.http.core.http.config.CharCodingConfig;
import dev.pollard.vendor.http.core.http.protocol.HttpProcessorBuilder;
import dev.pollard.vendor.http.core.http2.config.H2Config;
import dev.pollard.vendor.http.core.http2.frame.FrameType;
import dev.pollard.vendor.http.core.http2.frame.RawFrame;
import dev.pollard.vendor.http.core.http2.impl.nio.ClientH2IOEventHandler;
import dev.pollard.vendor.http.core.http2.impl.nio.ClientH2StreamMultiplexerFactory;
import dev.pollard.vendor.http.core.http2.impl.nio.H2StreamListener;
import dev.pollard.vendor.http.core.reactor.Command;
import dev.pollard.vendor.http.core.reactor.IOEventHandler;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP/2 connection, which all calls on a route share. HttpCore's multiplexer holds a call back
 * until the server's limit allows another stream. A thread reads only while there are calls.
 */
final class Http2Connection {
  private static final byte[] PREFACE = "PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(ISO_8859_1);
  private static final H2Config SETTINGS =
      H2Config.custom()
          .setPushEnabled(false)
          .setInitialWindowSize(Http2Stream.WINDOW)
          .setMaxHeaderListSize(ReplyHead.MOST_BYTES)
          .build();
  private static final CharCodingConfig BYTES =
      CharCodingConfig.custom().setCharset(ISO_8859_1).build();

  /** Steps that use the multiplexer. */
  interface Step {
    void run() throws IOException;
  }

  private final Link link;
  private final Http2Session session;
  private final IOEventHandler multiplexer;
  private final Consumer<Http2Connection> onClose;
  private final Set<Http2Stream> streams = new LinkedHashSet<>();

  /** Bounds the threads of the calls that come from no window. */
  private final ConnectionGroup ungrouped = new ConnectionGroup();

  private @Nullable Http2Stream starting;
  private @Nullable Future<?> expiry;
  private volatile boolean takesRequests = true;
  private int lastAcceptedId = Integer.MAX_VALUE;
  private int answers;
  private boolean reading;
  private boolean closed;

  Http2Connection(Link link, Consumer<Http2Connection> onClose) {
    this.link = link;
    this.onClose = onClose;
    session = new Http2Session(link);
    multiplexer =
        new ClientH2IOEventHandler(
            new ClientH2StreamMultiplexerFactory(
                    HttpProcessorBuilder.create().build(), null, SETTINGS, BYTES, new Frames())
                .create(session));
    session.write(ByteBuffer.wrap(PREFACE));
    run(() -> multiplexer.connected(session));
  }

  boolean takesRequests() {
    return takesRequests;
  }

  /**
   * Sends the call. If the server turns out not to have acted on it, the retry runs instead, and
   * must not block.
   */
  void submit(Call call, @Nullable ConnectionGroup group, Runnable retry) {
    Http2Stream stream = new Http2Stream(this, call, group == null ? ungrouped : group, retry);
    call.onCancel(() -> run(() -> abandon(stream)));
    run(
        () -> {
          if (!stream.isOver()) {
            streams.add(stream);
            session.enqueue(stream.command(), Command.Priority.NORMAL);
          }
        });
  }

  /** Runs the step under the lock, and then whatever has become possible or necessary. */
  void run(Step step) {
    session.getLock().lock();
    try {
      try {
        step.run();
        withdrawUnaccepted();
        while (session.wantsToWrite()) {
          multiplexer.outputReady(session);
        }
      } catch (IOException | RuntimeException e) {
        takesRequests = false;
        multiplexer.exception(session, e);
      }
      tidy();
    } finally {
      session.getLock().unlock();
    }
  }

  void starting(Http2Stream stream) {
    starting = stream;
  }

  void answered() {
    answers++;
  }

  /** Whether the connection has worked before, so that its end may only mean that it went stale. */
  boolean wasUsed() {
    return answers > 0;
  }

  /** Whether the server has answered a request here, or has promised to in its GOAWAY. */
  boolean hasAcceptedAny() {
    return wasUsed() || (lastAcceptedId > 0 && lastAcceptedId < Integer.MAX_VALUE);
  }

  void finished(Http2Stream stream) {
    streams.remove(stream);
  }

  private void abandon(Http2Stream stream) throws IOException {
    if (!session.withdraw(stream.command()) && streams.contains(stream)) {
      stream.reset();
      multiplexer.outputReady(session);
      // HttpCore may keep a silent stream open, where it would count against the server's limit.
      takesRequests &= !streams.contains(stream);
    }
    stream.failed(new IOException("cancelled"));
  }

  /** After a GOAWAY, HttpCore would leave streams that the server never took waiting. */
  private void withdrawUnaccepted() {
    if (!takesRequests) {
      for (Http2Stream stream : List.copyOf(streams)) {
        if (session.withdraw(stream.command()) || stream.id() > lastAcceptedId) {
          stream.failed(new RequestNotExecutedException());
        }
      }
    }
  }

  private void tidy() {
    if (expiry != null) {
      expiry.cancel(false);
    }
    if (!closed && (!session.isOpen() || (!takesRequests && streams.isEmpty()))) {
      closed = true;
      takesRequests = false;
      multiplexer.disconnected(session);
      session.close();
      Workers.run(() -> onClose.accept(this));
    } else if (!closed && streams.isEmpty()) {
      expiry = Workers.after(ConnectionPool.IDLE_TIME, () -> run(() -> takesRequests = false));
    } else if (!closed && !reading) {
      reading = true;
      Workers.run(this::read);
    }
  }

  private void read() {
    byte[] buffer = new byte[32 << 10];
    do {
      try {
        int count = link.socket().getInputStream().read(buffer);
        if (count < 0) {
          throw new ConnectionClosedException();
        }
        session.offer(ByteBuffer.wrap(buffer, 0, count));
        run(() -> multiplexer.inputReady(session, null));
      } catch (IOException e) {
        run(
            () ->
                multiplexer.exception(
                    session, new ConnectionClosedException("the connection was closed", e)));
      }
    } while (keepsReading());
  }

  private boolean keepsReading() {
    session.getLock().lock();
    try {
      reading = !closed && !streams.isEmpty();
      return reading;
    } finally {
      session.getLock().unlock();
    }
  }

  /** Learns the number of each stream, and which of them the server's GOAWAY leaves out. */
  private final class Frames implements H2StreamListener {
    @Override
    public void onHeaderOutput(HttpConnection connection, int id, List<? extends Header> headers) {
      Objects.requireNonNull(starting).setId(id);
    }

    @Override
    public void onFrameInput(HttpConnection connection, int id, RawFrame frame) {
      ByteBuffer payload = frame.isType(FrameType.GOAWAY) ? frame.getPayload() : null;
      if (payload != null && payload.remaining() >= Integer.BYTES) {
        lastAcceptedId = payload.getInt(payload.position()) & Integer.MAX_VALUE;
        takesRequests = false;
        withdrawUnaccepted();
      }
    }

    @Override
    public void onHeaderInput(HttpConnection connection, int id, List<? extends Header> headers) {}

    @Override
    public void onFrameOutput(HttpConnection connection, int id, RawFrame frame) {}

    @Override
    public void onInputFlowControl(HttpConnection connection, int id, int delta, int size) {}

    @Override
    public void onOutputFlowControl(HttpConnection connection, int id, int delta, int size) {}
  }
}
