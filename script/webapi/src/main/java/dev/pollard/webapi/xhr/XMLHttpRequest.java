package dev.pollard.webapi.xhr;

import dev.pollard.dom.Document;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.http.Steps;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webapi.file.ProgressEvent;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://xhr.spec.whatwg.org/#interface-xmlhttprequest">states and events</a> of a
 * request. A body arrives whole, so there is one {@code progress} event.
 */
public final class XMLHttpRequest extends XMLHttpRequestEventTarget {
  private static final int UNSENT = 0;
  private static final int OPENED = 1;
  private static final int HEADERS_RECEIVED = 2;
  private static final int LOADING = 3;
  private static final int DONE = 4;

  /** One call of {@code send}. Listeners can end it at any event, by aborting or opening anew. */
  private static final class Transfer {
    double started;
    @Nullable CompletableFuture<FetchResponse> fetch;
    @Nullable Scheduled timer;
  }

  private final Environment environment;
  private final XMLHttpRequestUpload upload;
  private int state = UNSENT;
  private boolean synchronous;
  private int timeout;
  private boolean withCredentials;
  private String responseType = "";
  private @Nullable MimeType overrideType;
  private @Nullable XhrRequest request;
  private @Nullable Transfer transfer;
  private @Nullable XhrResponse response;

  public XMLHttpRequest(Environment environment) {
    super(environment);
    this.environment = environment;
    this.upload = new XMLHttpRequestUpload(environment);
  }

  public int getReadyState() {
    return state;
  }

  public void open(String method, String url) {
    open(method, url, true, null, null);
  }

  public void open(
      String method,
      String url,
      boolean async,
      @Nullable String username,
      @Nullable String password) {
    require(environment.isActive(), "open: the page has been left");
    XhrRequest opened = new XhrRequest(environment, method, url, username, password);
    refuseIfSynchronous(!async && (timeout != 0 || !responseType.isEmpty()), "open");
    endTransfer();
    request = opened;
    synchronous = !async;
    response = null;
    if (state != OPENED) {
      enter(OPENED);
    }
  }

  public void setRequestHeader(String name, String value) {
    unsentRequest("setRequestHeader").addHeader(name, value);
  }

  public int getTimeout() {
    return timeout;
  }

  public void setTimeout(int millis) {
    refuseIfSynchronous(synchronous, "timeout");
    timeout = millis;
    if (transfer != null) {
      startTimer(transfer);
    }
  }

  public boolean getWithCredentials() {
    return withCredentials;
  }

  public void setWithCredentials(boolean value) {
    require(state <= OPENED && transfer == null, "withCredentials: the request has been sent");
    withCredentials = value;
  }

  public XMLHttpRequestUpload getUpload() {
    return upload;
  }

  public void send(@Nullable Object body) {
    require(environment.isActive(), "send: the page has been left");
    FetchRequest sent = unsentRequest("send").complete(body, withCredentials);
    if (upload.isWatched()) {
      sent.forcePreflight();
    }
    upload.expect(synchronous || !upload.isWatched() ? null : sent.body());
    if (synchronous) {
      sendAndWait(sent);
      return;
    }
    Transfer current = new Transfer();
    transfer = current;
    current.started = environment.now();
    inTurn(
        current,
        () -> ProgressEvent.fire(this, "loadstart", 0, 0),
        upload::start,
        () -> start(current, sent));
  }

  public void abort() {
    if (transfer != null) {
      fail("abort");
    }
    if (state == DONE) {
      state = UNSENT;
      response = null;
    }
  }

  public String getResponseURL() {
    return response == null ? "" : response.fetched().url().withFragment(null).href();
  }

  public int getStatus() {
    return response == null ? 0 : response.fetched().status();
  }

  public String getStatusText() {
    return response == null ? "" : response.fetched().statusText();
  }

  public @Nullable String getResponseHeader(String name) {
    return response == null ? null : response.fetched().readableHeaders().get(name);
  }

  public String getAllResponseHeaders() {
    return response == null ? "" : response.allHeaders();
  }

  public void overrideMimeType(String mime) {
    require(state < LOADING, "overrideMimeType: the body has arrived");
    overrideType =
        Objects.requireNonNullElse(MimeType.parse(mime), MimeType.of("application/octet-stream"));
  }

  public String getResponseType() {
    return responseType;
  }

  public void setResponseType(String type) {
    require(state < LOADING, "responseType: the body has arrived");
    refuseIfSynchronous(synchronous, "responseType");
    responseType = type;
  }

  public @Nullable Object getResponse() {
    return wants("text") ? getResponseText() : responseObject();
  }

  public String getResponseText() {
    require(wants("text"), "responseText: the response type is " + responseType);
    return response == null || state < LOADING ? "" : response.text(responseType, overrideType);
  }

  public @Nullable Document getResponseXML() {
    require(wants("document"), "responseXML: the response type is " + responseType);
    return (Document) responseObject();
  }

  private boolean wants(String type) {
    return responseType.isEmpty() || responseType.equals(type);
  }

  private @Nullable Object responseObject() {
    return response == null || state != DONE ? null : response.object(responseType, overrideType);
  }

  private void sendAndWait(FetchRequest sent) {
    try {
      response =
          new XhrResponse(
              environment,
              Steps.await(environment.network().fetch(sent, environment.fetchClient())));
    } catch (IOException e) {
      state = DONE;
      throw new DOMException("send: " + e.getMessage(), DOMException.NETWORK_ERROR, e);
    }
    succeed(response);
  }

  private void start(Transfer current, FetchRequest sent) {
    current.fetch = environment.network().fetch(sent, environment.fetchClient());
    startTimer(current);
    environment.whenDone(
        current.fetch,
        "XMLHttpRequest " + sent,
        (fetched, failure) -> {
          if (fetched == null) {
            // Script is not told why, so the console is.
            String reason = String.valueOf(Objects.requireNonNull(failure).getMessage());
            inTurn(
                current,
                () -> environment.console(ConsoleMessage.Level.ERROR, reason),
                () -> fail("error"));
          } else {
            receive(current, new XhrResponse(environment, fetched));
          }
        });
  }

  private void receive(Transfer current, XhrResponse received) {
    int size = received.fetched().body().length;
    inTurn(
        current,
        upload::succeed,
        () -> {
          response = received;
          enter(HEADERS_RECEIVED);
        },
        () -> {
          if (size > 0) {
            enter(LOADING);
          }
        },
        () -> ProgressEvent.fire(this, "progress", size, received.announcedLength()),
        () -> succeed(received));
  }

  /** Runs the steps for as long as no listener has ended the transfer. */
  private void inTurn(Transfer current, Runnable... steps) {
    for (Runnable step : steps) {
      if (transfer == current) {
        step.run();
      }
    }
  }

  private void startTimer(Transfer current) {
    if (current.timer != null) {
      current.timer.cancel();
    }
    if (timeout != 0) {
      double left =
          (double) Integer.toUnsignedLong(timeout) - (environment.now() - current.started);
      current.timer =
          environment.schedule(
              Math.max(0, left), "XMLHttpRequest's timeout", () -> fail("timeout"));
    }
  }

  private void succeed(XhrResponse received) {
    endTransfer();
    enter(DONE);
    fireEnd("load", received.fetched().body().length, received.announcedLength());
  }

  private void fail(String type) {
    endTransfer();
    response = null;
    enter(DONE);
    upload.fail(type);
    fireEnd(type, 0, 0);
  }

  private void endTransfer() {
    if (transfer != null && transfer.fetch != null) {
      transfer.fetch.cancel(true);
    }
    if (transfer != null && transfer.timer != null) {
      transfer.timer.cancel();
    }
    transfer = null;
  }

  private void enter(int next) {
    state = next;
    Events.fire(this, "readystatechange");
  }

  private XhrRequest unsentRequest(String operation) {
    require(
        state == OPENED && transfer == null,
        operation + ": the request must be open and not yet sent");
    return Objects.requireNonNull(request);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new DOMException(message, DOMException.INVALID_STATE_ERROR);
    }
  }

  private static void refuseIfSynchronous(boolean refused, String operation) {
    if (refused) {
      throw new DOMException(
          operation + ": a synchronous request has no timeout or response type",
          DOMException.INVALID_ACCESS_ERROR);
    }
  }
}
