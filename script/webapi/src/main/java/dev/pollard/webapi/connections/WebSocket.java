package dev.pollard.webapi.connections;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.events.MessageEvent;
import dev.pollard.html.events.MessageEventInit;
import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.loop.Inbox;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.net.SocketListener;
import dev.pollard.html.net.SocketPeer;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webapi.fetchapi.ExtractedBody;
import dev.pollard.webidl.DOMException;
import java.io.EOFException;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** <a href="https://websockets.spec.whatwg.org/#the-websocket-interface">A page's WebSocket</a>. */
public final class WebSocket extends EventTarget {
  private static final int CONNECTING = 0;
  private static final int OPEN = 1;
  private static final int CLOSING = 2;
  private static final int CLOSED = 3;
  private static final int NORMAL = 1000;
  private static final int NO_CODE = 1005;
  private static final int ABNORMAL = 1006;
  private static final int LONGEST_REASON = 123;
  private static final String PROTOCOL = "Sec-WebSocket-Protocol";

  /** A window runs only while its caller waits, and the server may go on sending meanwhile. */
  private static final long MOST_UNREAD_BYTES = 128 << 20;

  private static final int BYTES_PER_TASK = 100;

  private final Environment environment;
  private final UrlRecord url;
  private final Inbox inbox;
  private final ChainedFuture<UrlRecord> connection = new ChainedFuture<>();
  private @Nullable SocketPeer server;
  private int state = CONNECTING;
  private String protocol = "";
  private String binaryType = "blob";
  private long bufferedAmount;

  public WebSocket(Environment environment, String url) {
    this(environment, url, List.of());
  }

  /** The protocols are one string or a list of them. */
  public WebSocket(Environment environment, String url, Object protocols) {
    this.environment = environment;
    this.url = parse(environment, url);
    FetchRequest request =
        new FetchRequest(withScheme(this.url, "^ws", "http"), "websocket")
            .headers(offer(protocols));
    TargetRules.GLOBAL.set(this, environment);
    inbox = environment.loop().openInbox(environment, describe());
    connection.after(
        environment.network().openSocket(request, environment.fetchClient(), new Listener()),
        unused -> connection.complete(this.url));
    inbox.endWith(connection, (unused, failure) -> ended(failure));
  }

  private static UrlRecord parse(Environment environment, String input) {
    UrlRecord given = UrlRecord.parse(input, environment.baseUrl());
    if (given == null || !given.scheme().matches("(ws|http)s?") || given.fragment() != null) {
      throw new DOMException(
          "WebSocket: \"" + input + "\" is no ws: or wss: URL without a fragment",
          DOMException.SYNTAX_ERROR);
    }
    return withScheme(given, "^http", "ws");
  }

  private static UrlRecord withScheme(UrlRecord url, String from, String to) {
    return UrlPart.PROTOCOL.set(url, url.scheme().replaceFirst(from, to));
  }

  private static HeaderList offer(Object protocols) {
    List<?> names = protocols instanceof List<?> list ? list : List.of(protocols);
    Set<String> seen = new LinkedHashSet<>();
    for (Object name : names) {
      if (!HttpSyntax.isToken(name.toString()) || !seen.add(name.toString())) {
        throw new DOMException(
            "WebSocket: the subprotocol \"" + name + "\" is not valid, or is given twice",
            DOMException.SYNTAX_ERROR);
      }
    }
    return seen.isEmpty()
        ? HeaderList.EMPTY
        : HeaderList.EMPTY.plus(PROTOCOL, String.join(", ", seen));
  }

  private String describe() {
    return "WebSocket " + url.withoutCredentials();
  }

  public String getUrl() {
    return url.href();
  }

  public int getReadyState() {
    return state;
  }

  public long getBufferedAmount() {
    return bufferedAmount;
  }

  /** None is offered. */
  public String getExtensions() {
    return "";
  }

  public String getProtocol() {
    return protocol;
  }

  public String getBinaryType() {
    return binaryType;
  }

  public void setBinaryType(String type) {
    binaryType = type;
  }

  /** The data is a string, a blob or bytes. */
  public void send(Object data) {
    if (state == CONNECTING) {
      throw new DOMException(
          "send: the WebSocket is still connecting", DOMException.INVALID_STATE_ERROR);
    }
    byte[] bytes = ExtractedBody.of(data).bytes();
    int size = bytes.length;
    bufferedAmount += size;
    if (state != OPEN || server == null || !environment.isActive()) {
      return;
    }
    // Shortcut: a message counts as sent once the loader has it.
    environment.queueTask(() -> bufferedAmount -= size);
    inbox.expectAnswer();
    if (data instanceof String text) {
      server.send(text);
    } else {
      server.send(bytes);
    }
  }

  public void close() {
    close(ScriptValue.UNDEFINED, "");
  }

  public void close(@Nullable Object code, String reason) {
    boolean given = !ScriptValue.UNDEFINED.equals(code);
    double number = given ? Math.rint(environment.realm().toNumber(code)) : NORMAL;
    if (number != NORMAL && !(number >= 3000 && number <= 4999)) {
      throw new DOMException(
          "close: the code must be 1000, or from 3000 to 4999", DOMException.INVALID_ACCESS_ERROR);
    }
    if (Encoding.UTF_8.encode(reason).length > LONGEST_REASON) {
      throw new DOMException(
          "close: the reason is longer than " + LONGEST_REASON + " bytes",
          DOMException.SYNTAX_ERROR);
    }
    if (state >= CLOSING) {
      return;
    }
    state = CLOSING;
    if (server == null) {
      connection.completeExceptionally(
          new IOException(describe() + ": closed before it had opened"));
    } else {
      inbox.expectAnswer();
      server.close(given || !reason.isEmpty() ? (int) number : NO_CODE, reason);
    }
  }

  private void opened(ResourceResponse handshake, SocketPeer peer) {
    if (state == CONNECTING) {
      server = peer;
      protocol = Objects.requireNonNullElse(handshake.getHeaders().get(PROTOCOL), "");
      state = OPEN;
      inbox.stayOpen();
      Events.fire(this, "open");
    }
  }

  private void received(Object data) {
    if (state != OPEN) {
      return;
    }
    Object value = data;
    if (data instanceof byte[] bytes) {
      value =
          binaryType.equals("blob")
              ? new Blob(bytes, "")
              : environment.realm().newArrayBuffer(bytes);
    }
    MessageEventInit init =
        MessageEventInit.builder().data(value).origin(Origin.of(url.href()).toString()).build();
    Events.fire(this, new MessageEvent("message", init));
  }

  private void closed(int code, String reason) {
    if (state != CLOSED && server != null) {
      state = CLOSED;
      fireClose(code, reason);
    }
  }

  /** Script is not told why a connection failed, so the console is. */
  private void ended(@Nullable Throwable failure) {
    if (state == CLOSED) {
      return;
    }
    state = CLOSED;
    if (failure != null) {
      environment.console(ConsoleMessage.Level.ERROR, String.valueOf(failure.getMessage()));
    }
    // As in Chromium, a server that merely hangs up causes no error event.
    if (server == null || (failure != null && !(failure.getCause() instanceof EOFException))) {
      Events.fire(this, "error");
    }
    fireClose(ABNORMAL, "");
  }

  private void fireClose(int code, String reason) {
    Events.fire(
        this,
        new CloseEvent(
            "close",
            CloseEventInit.builder().wasClean(code != ABNORMAL).code(code).reason(reason).build()));
  }

  /** Turns the loader's calls, on whichever thread, into tasks. */
  private final class Listener implements SocketListener {
    private final AtomicLong unread = new AtomicLong();

    @Override
    public void onOpen(ResourceResponse handshake, SocketPeer peer) {
      inbox.post(() -> opened(handshake, peer));
    }

    @Override
    public void send(String text) {
      post(text, text.length());
    }

    @Override
    public void send(byte[] bytes) {
      post(bytes, bytes.length);
    }

    @Override
    public void close(int code, String reason) {
      inbox.post(() -> closed(code, reason));
    }

    private void post(Object data, long size) {
      if (unread.addAndGet(size + BYTES_PER_TASK) > MOST_UNREAD_BYTES) {
        connection.completeExceptionally(
            new IOException(
                describe() + ": more than " + MOST_UNREAD_BYTES + " bytes wait to be read"));
        return;
      }
      inbox.post(
          () -> {
            unread.addAndGet(-size - BYTES_PER_TASK);
            received(data);
          });
    }
  }
}
