package dev.pollard.html.internal.client;

import dev.pollard.vendor.http.core.io.CloseMode;
import dev.pollard.vendor.http.core.net.NamedEndpoint;
import dev.pollard.vendor.http.core.reactor.Command;
import dev.pollard.vendor.http.core.reactor.IOEventHandler;
import dev.pollard.vendor.http.core.reactor.ProtocolIOSession;
import dev.pollard.vendor.http.core.reactor.ssl.SSLBufferMode;
import dev.pollard.vendor.http.core.reactor.ssl.SSLSessionInitializer;
import dev.pollard.vendor.http.core.reactor.ssl.SSLSessionVerifier;
import dev.pollard.vendor.http.core.reactor.ssl.TlsDetails;
import dev.pollard.vendor.http.core.util.Timeout;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.SelectionKey;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the non-blocking session that HttpCore's HTTP/2 multiplexer expects. The socket
 * beneath is a blocking one, because the same proxy and TLS handshakes lead to HTTP/1 or to HTTP/2.
 * Only the holder of the lock may use it.
 */
final class Http2Session implements ProtocolIOSession {
  /** A server that sends pings and does not read would have their answers pile up for ever. */
  private static final int MOST_UNSENT_FRAMES = 100_000;

  private final Link link;
  private final Outbox outbox;
  private final Lock lock = new ReentrantLock();
  private final Deque<Command> commands = new ArrayDeque<>();
  private ByteBuffer received = ByteBuffer.allocate(0);
  private int events;
  private boolean open = true;

  Http2Session(Link link) {
    this.link = link;
    outbox = new Outbox(link);
  }

  /** Sets what the multiplexer reads next. */
  void offer(ByteBuffer bytes) {
    received = bytes;
  }

  /** Takes back a command that the multiplexer has not started. False if it has. */
  boolean withdraw(Command command) {
    return commands.remove(command);
  }

  boolean wantsToWrite() {
    return open && (events & SelectionKey.OP_WRITE) != 0;
  }

  @Override
  public int read(ByteBuffer target) {
    int count = Math.min(target.remaining(), received.remaining());
    target.put(received.slice(received.position(), count));
    received.position(received.position() + count);
    return count;
  }

  @Override
  public int write(ByteBuffer source) {
    byte[] bytes = new byte[source.remaining()];
    source.get(bytes);
    if (outbox.count() < MOST_UNSENT_FRAMES) {
      outbox.add(bytes);
    } else {
      link.close();
    }
    return bytes.length;
  }

  @Override
  public void enqueue(Command command, Command.Priority priority) {
    commands.add(command);
    setEvent(SelectionKey.OP_WRITE);
  }

  @Override
  public boolean hasCommands() {
    return !commands.isEmpty();
  }

  @Override
  public @Nullable Command poll() {
    return commands.poll();
  }

  @Override
  public Lock getLock() {
    return lock;
  }

  @Override
  public int getEventMask() {
    return events;
  }

  @Override
  public void setEventMask(int mask) {
    events = mask;
  }

  @Override
  public void setEvent(int event) {
    events |= event;
  }

  @Override
  public void clearEvent(int event) {
    events &= ~event;
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public Status getStatus() {
    return open ? Status.ACTIVE : Status.CLOSED;
  }

  @Override
  public void close() {
    open = false;
    outbox.close();
  }

  @Override
  public void close(CloseMode mode) {
    close();
  }

  @Override
  public ByteChannel channel() {
    return this;
  }

  @Override
  public String getId() {
    return link.tcp().toString();
  }

  @Override
  public SocketAddress getRemoteAddress() {
    return link.tcp().getRemoteSocketAddress();
  }

  @Override
  public SocketAddress getLocalAddress() {
    return link.tcp().getLocalSocketAddress();
  }

  // The rest is for HttpCore's own reactor. Here the dialer starts TLS, and each call has a timer.

  @Override
  public @Nullable IOEventHandler getHandler() {
    return null;
  }

  @Override
  public void upgrade(IOEventHandler handler) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void startTls(
      SSLContext context,
      NamedEndpoint endpoint,
      SSLBufferMode mode,
      SSLSessionInitializer initializer,
      SSLSessionVerifier verifier,
      Timeout timeout) {
    throw new UnsupportedOperationException();
  }

  @Override
  public @Nullable TlsDetails getTlsDetails() {
    return null;
  }

  @Override
  public @Nullable NamedEndpoint getInitialEndpoint() {
    return null;
  }

  @Override
  public Timeout getSocketTimeout() {
    return Timeout.DISABLED;
  }

  @Override
  public void setSocketTimeout(Timeout timeout) {}

  @Override
  public long getLastReadTime() {
    return 0;
  }

  @Override
  public long getLastWriteTime() {
    return 0;
  }

  @Override
  public long getLastEventTime() {
    return 0;
  }

  @Override
  public void updateReadTime() {}

  @Override
  public void updateWriteTime() {}
}
