package dev.pollard.webapi.xhr;

import dev.pollard.dom.Document;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.StreamedFetch;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webapi.file.ProgressEvent;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://xhr.spec.whatwg.org/#interface-xmlhttprequest">states and events</a> of a
 * request.
 */
public final class XMLHttpRequest extends XMLHttpRequestEventTarget {
  private static final int UNSENT = 0;
  private static final int OPENED = 1;
  private static final int HEADERS_RECEIVED = 2;
  private static final int LOADING = 3;
  private static final int DONE = 4;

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
      transfer.startTimer();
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
    transfer = new Transfer();
    transfer.send(sent);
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
    if (type.equals("document") && !(environment instanceof Page)) {
      return;
    }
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
      response = XhrResponse.await(environment, sent, Integer.toUnsignedLong(timeout));
    } catch (DOMException e) {
      state = DONE;
      throw e;
    }
    succeed(response);
  }

  private void succeed(XhrResponse received) {
    endTransfer();
    received.end();
    enter(DONE);
    fireEnd("load", received.size(), received.announcedLength());
  }

  private void fail(String type) {
    endTransfer();
    response = null;
    enter(DONE);
    upload.fail(type);
    fireEnd(type, 0, 0);
  }

  private void endTransfer() {
    if (transfer != null) {
      transfer.cancel();
      transfer.stopTimer();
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

  /** A worker may block as it likes. */
  private void refuseIfSynchronous(boolean refused, String operation) {
    if (refused && environment instanceof Page) {
      throw new DOMException(
          operation + ": a synchronous request has no timeout or response type",
          DOMException.INVALID_ACCESS_ERROR);
    }
  }

  /** One call of {@code send}. Listeners can end it at any event, by aborting or opening anew. */
  private final class Transfer extends StreamedFetch {
    private final double started = environment.now();
    private @Nullable Scheduled timer;
    private int reported = -1;

    void send(FetchRequest sent) {
      inTurn(
          () -> ProgressEvent.fire(XMLHttpRequest.this, "loadstart", 0, 0),
          upload::start,
          () -> start(environment, "XMLHttpRequest", sent),
          this::startTimer);
    }

    @Override
    protected void onResponse(FetchResponse head) {
      inTurn(
          upload::succeed,
          () -> response = new XhrResponse(environment, head),
          () -> enter(HEADERS_RECEIVED));
    }

    /** Pieces that come together share their events. */
    @Override
    protected void onData(byte[] piece) {
      XhrResponse received = Objects.requireNonNull(response);
      received.add(piece);
      environment.queueTask(() -> reportProgress(received));
    }

    @Override
    protected void onEnd(@Nullable Throwable failure) {
      if (failure == null) {
        XhrResponse received = Objects.requireNonNull(response);
        inTurn(() -> reportProgress(received), () -> succeed(received));
      } else {
        // Script is not told why, so the console is.
        environment.console(ConsoleMessage.Level.ERROR, String.valueOf(failure.getMessage()));
        fail("error");
      }
    }

    private void reportProgress(XhrResponse received) {
      if (received.size() > reported) {
        reported = received.size();
        if (reported > 0) {
          inTurn(() -> enter(LOADING));
        }
        inTurn(
            () ->
                ProgressEvent.fire(
                    XMLHttpRequest.this, "progress", reported, received.announcedLength()));
      }
    }

    /** Runs the steps for as long as no listener has ended the transfer. */
    private void inTurn(Runnable... steps) {
      for (Runnable step : steps) {
        if (transfer == this) {
          step.run();
        }
      }
    }

    void startTimer() {
      stopTimer();
      if (timeout != 0) {
        double left = (double) Integer.toUnsignedLong(timeout) - (environment.now() - started);
        timer =
            environment.schedule(
                Math.max(0, left), "XMLHttpRequest's timeout", () -> fail("timeout"));
      }
    }

    void stopTimer() {
      if (timer != null) {
        timer.cancel();
      }
    }
  }
}
