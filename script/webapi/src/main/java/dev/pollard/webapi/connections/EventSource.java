package dev.pollard.webapi.connections;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.events.MessageEvent;
import dev.pollard.html.events.MessageEventInit;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.StreamedFetch;
import dev.pollard.html.internal.fetch.Cors;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.EventStreamParser;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/#the-eventsource-interface">Server-sent events</a>. */
public final class EventSource extends EventTarget {
  private static final int CONNECTING = 0;
  private static final int OPEN = 1;
  private static final int CLOSED = 2;

  /** With no pause at all, a stream that keeps ending would stop a virtual clock. */
  private static final int SHORTEST_RETRY_MILLIS = 10;

  private final Environment environment;
  private final boolean withCredentials;
  private final UrlRecord url;
  private int state = CONNECTING;
  private long retryMillis = 3000;
  private Connection connection = new Connection("");
  private @Nullable Scheduled retry;

  public EventSource(Environment environment, String url, EventSourceInit init) {
    UrlRecord parsed = environment.parseUrl(url);
    if (parsed == null) {
      throw new DOMException(
          "EventSource: \"" + url + "\" is not a valid URL", DOMException.SYNTAX_ERROR);
    }
    this.environment = environment;
    this.url = parsed;
    withCredentials = init.getWithCredentials();
    TargetRules.GLOBAL.set(this, environment);
    connect();
  }

  public String getUrl() {
    return url.href();
  }

  public boolean getWithCredentials() {
    return withCredentials;
  }

  public int getReadyState() {
    return state;
  }

  public void close() {
    state = CLOSED;
    connection.cancel();
    if (retry != null) {
      retry.cancel();
    }
  }

  private void connect() {
    String lastEventId = connection.parser.lastEventId();
    connection = new Connection(lastEventId);
    connection.start(
        environment,
        "EventSource",
        new FetchRequest(url, "")
            .crossOrigin(withCredentials ? "use-credentials" : "anonymous")
            .headers(HeaderList.EMPTY.plus("Accept", "text/event-stream"))
            .cache("no-store")
            .lastEventId(lastEventId));
  }

  private void giveUp(String reason) {
    close();
    environment.console(ConsoleMessage.Level.ERROR, reason);
    Events.fire(this, "error");
  }

  /** One response. When it ends, another is asked for. */
  private final class Connection extends StreamedFetch {
    private final EventStreamParser parser;
    private String origin = "";

    Connection(String lastEventId) {
      parser = new EventStreamParser(lastEventId);
    }

    @Override
    protected void onResponse(FetchResponse head) {
      if (head.status() != 200 || !head.isEventStream()) {
        giveUp(
            "EventSource "
                + url.withoutCredentials()
                + ": the answer is a "
                + head.status()
                + " of type "
                + head.mimeType());
        return;
      }
      origin = Origin.of(head.url().href()).toString();
      state = OPEN;
      Events.fire(EventSource.this, "open");
    }

    @Override
    protected void onData(byte[] piece) {
      for (EventStreamParser.Message message : parser.read(piece)) {
        if (state != CLOSED) {
          MessageEventInit init =
              MessageEventInit.builder()
                  .data(message.data())
                  .origin(origin)
                  .lastEventId(message.id())
                  .build();
          Events.fire(EventSource.this, new MessageEvent(message.type(), init));
        }
      }
    }

    @Override
    protected void onEnd(@Nullable Throwable failure) {
      if (failure != null && (failure instanceof Cors.BlockedException || !url.isHttp())) {
        giveUp(String.valueOf(failure.getMessage()));
        return;
      }
      retryMillis =
          Math.max(
              SHORTEST_RETRY_MILLIS, Objects.requireNonNullElse(parser.retryMillis(), retryMillis));
      state = CONNECTING;
      retry =
          environment.schedule(
              (double) retryMillis, "EventSource's next attempt", EventSource.this::connect);
      Events.fire(EventSource.this, "error");
    }
  }
}
