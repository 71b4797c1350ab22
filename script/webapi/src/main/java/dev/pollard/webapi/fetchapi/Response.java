package dev.pollard.webapi.fetchapi;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.net.HeaderList;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** Script's <a href="https://fetch.spec.whatwg.org/#response-class">response</a>. */
public final class Response extends Body {
  private record Head(String type, String url, boolean redirected, int status, String statusText) {
    static Head local(String type, int status, String statusText) {
      return new Head(type, "", false, status, statusText);
    }
  }

  private final Head head;
  private final Headers headers;

  public Response(Environment environment, @Nullable Object body, ResponseInit init) {
    this(environment, checkedHead(init), new Headers(Headers.Guard.RESPONSE, HeaderList.EMPTY));
    headers.fill(init.getHeaders());
    if (body != null) {
      if (HttpSyntax.forbidsBody(init.getStatus())) {
        throw new IllegalArgumentException(
            "Response: a " + init.getStatus() + " cannot have a body");
      }
      setBody(body);
    }
  }

  private Response(Environment environment, Head head, Headers headers) {
    super(environment);
    this.head = head;
    this.headers = headers;
  }

  /** What script may see of a response from the network. */
  static Response of(Request request, FetchResponse fetched, IncomingBody body) {
    String type = Ascii.toLower(fetched.type().name());
    String url = fetched.url().withFragment(null).href();
    Head head =
        switch (fetched.type()) {
          case OPAQUE -> Head.local(type, 0, "");
          case OPAQUEREDIRECT -> new Head(type, url, false, 0, "");
          case BASIC, CORS ->
              new Head(type, url, fetched.redirected(), fetched.status(), fetched.statusText());
        };
    Response response = frozen(request.environment, head, fetched.readableHeaders());
    if (!HttpSyntax.forbidsBody(head.status()) && !request.getMethod().equals("HEAD")) {
      response.incoming = body;
    }
    return response;
  }

  public static Response error(Environment environment) {
    return frozen(environment, Head.local("error", 0, ""), HeaderList.EMPTY);
  }

  public static Response redirect(Environment environment, String url, int status) {
    String location = ApiUrls.parse("redirect", environment, url).href();
    if (!HttpSyntax.isRedirect(status)) {
      throw new RangeError("redirect: " + status + " is not the status of a redirect");
    }
    return frozen(
        environment,
        Head.local("default", status, ""),
        HeaderList.EMPTY.plus("Location", location));
  }

  public static Response ofJson(Environment environment, @Nullable Object data, ResponseInit init) {
    String json = environment.realm().toJson(data);
    if (json == null) {
      throw new IllegalArgumentException("json: the value has no JSON form");
    }
    return new Response(
        environment, new ExtractedBody(Encoding.UTF_8.encode(json), "application/json"), init);
  }

  private static Response frozen(Environment environment, Head head, HeaderList headers) {
    return new Response(environment, head, new Headers(Headers.Guard.IMMUTABLE, headers));
  }

  private static Head checkedHead(ResponseInit init) {
    if (init.getStatus() < 200 || init.getStatus() > 599) {
      throw new RangeError("Response: " + init.getStatus() + " is no status from 200 to 599");
    }
    if (!HttpSyntax.isPrintable(init.getStatusText())) {
      throw new IllegalArgumentException("Response: the status text holds a control character");
    }
    return Head.local("default", init.getStatus(), init.getStatusText());
  }

  public Response copy() {
    Response copy = new Response(environment, head, headers.copy());
    copy.copyBody(this);

    return copy;
  }

  public String getType() {
    return head.type();
  }

  public String getUrl() {
    return head.url();
  }

  public boolean getRedirected() {
    return head.redirected();
  }

  public int getStatus() {
    return head.status();
  }

  public boolean getOk() {
    return head.status() / 100 == 2;
  }

  public String getStatusText() {
    return head.statusText();
  }

  @Override
  public Headers getHeaders() {
    return headers;
  }
}
