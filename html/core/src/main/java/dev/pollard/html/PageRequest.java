package dev.pollard.html;

import dev.pollard.html.internal.client.Workers;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.Network;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.CookieJar;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.url.URLSearchParams;
import dev.pollard.webidl.internal.Require;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Fetches one page with no window: no script runs, and nothing else is loaded. Redirects, cookies
 * and logins in the URL work as in a browser.
 *
 * <pre>{@code
 * HTMLDocument results = PageRequest.to("https://shop.test/search").data("q", "oak").get();
 * }</pre>
 *
 * <p>Each setter changes this object and returns it, so one thread at a time may use it.
 */
public final class PageRequest {
  private static final String FORM_TYPE = "application/x-www-form-urlencoded";
  private static final int MOST_REDIRECTS = 20;

  private final UrlRecord url;
  private final URLSearchParams data = new URLSearchParams();
  private final List<String> ownCookies = new ArrayList<>();
  private String method = "GET";
  private HeaderList headers = HeaderList.EMPTY;
  private byte @Nullable [] body;
  private CookieJar cookies = new CookieJar();
  private ResourceLoader loader = ResourceLoader.http();
  private ParseOptions parseOptions = ParseOptions.DEFAULT;
  private @Nullable Duration timeout;
  private boolean followRedirects = true;

  private PageRequest(UrlRecord url) {
    this.url = url;
  }

  /**
   * Starts a {@code GET} of an absolute URL.
   *
   * @throws IllegalArgumentException if the URL is not valid
   */
  public static PageRequest to(String url) {
    return new PageRequest(UrlRecord.require("PageRequest", url, null));
  }

  /** Sets the method. */
  public PageRequest method(String method) {
    this.method = ResourceRequest.builder(url.href()).method(method).build().getMethod();
    return this;
  }

  /** Sets one header, as {@link HeaderList#with} does. */
  public PageRequest header(String name, String value) {
    headers = headers.with(name, value);
    return this;
  }

  /** Sets the {@code User-Agent} header, which is otherwise a window's. */
  public PageRequest userAgent(String userAgent) {
    return header("User-Agent", userAgent);
  }

  /**
   * Adds a form field. The fields go in the query of a {@code GET}, a {@code HEAD} or a request
   * with a {@link #body}, and otherwise they are the body.
   */
  public PageRequest data(String name, String value) {
    data.append(name, value);
    return this;
  }

  /** Sets the body to a copy of the bytes. */
  public PageRequest body(String contentType, byte[] bytes) {
    header("Content-Type", contentType);
    body = bytes.clone();
    return this;
  }

  /** Sets the body to the text in UTF-8. */
  public PageRequest body(String contentType, String text) {
    return body(contentType, Encoding.UTF_8.encode(text));
  }

  /** Adds a cookie for the URL's host. It goes into the jar when the request is sent. */
  public PageRequest cookie(String name, String value) {
    if (name.contains("=") || name.contains(";") || value.contains(";")) {
      throw new IllegalArgumentException(
          "cookie: a name cannot hold = or ;, and a value cannot hold ;");
    }
    ownCookies.add(name + "=" + value + "; Path=/");
    return this;
  }

  /**
   * Sends and keeps cookies and logins in this jar, which other requests or a profile may share.
   */
  public PageRequest cookies(CookieJar jar) {
    cookies = Objects.requireNonNull(jar, "jar");
    return this;
  }

  /** With false, a redirect is the response. By default up to 20 are followed. */
  public PageRequest followRedirects(boolean follow) {
    followRedirects = follow;
    return this;
  }

  /**
   * Sets what answers the request: fixtures, or a loader with a proxy. By default it is the
   * network.
   */
  public PageRequest loader(ResourceLoader loader) {
    this.loader = Objects.requireNonNull(loader, "loader");
    return this;
  }

  /** Limits the time for the request and its redirects together. The loader's limits hold too. */
  public PageRequest timeout(Duration timeout) {
    this.timeout = Require.positive("timeout", timeout);
    return this;
  }

  /** Sets how the page is parsed. A charset in the options wins over the one in the headers. */
  public PageRequest parseOptions(ParseOptions options) {
    parseOptions = Objects.requireNonNull(options, "options");
    return this;
  }

  /**
   * Sends a {@code GET} and parses the page.
   *
   * @throws IOException if no response comes, if its status is 400 or more, if its connection
   *     breaks, or if it is XML other than XHTML, or not text at all. {@link #send} takes any
   *     response.
   */
  public HTMLDocument get() throws IOException {
    return method("GET").send().requirePage().parse();
  }

  /** As {@link #get}, with a {@code POST}. */
  public HTMLDocument post() throws IOException {
    return method("POST").send().requirePage().parse();
  }

  /**
   * Sends the request, and returns its response whatever the status.
   *
   * @throws IOException if no response comes
   */
  public FetchedPage send() throws IOException {
    FetchRequest request = toFetchRequest();
    ownCookies.forEach(cookie -> cookies.set(url.href(), cookie));
    ownCookies.clear(); // The jar has them now, and the site may change them.
    Network network =
        new Network(
            loader,
            cookies,
            Network.USER_AGENT,
            List.of("en-US", "en"),
            MOST_REDIRECTS,
            /* usesCache= */ false,
            System::currentTimeMillis);
    CompletableFuture<FetchResponse> response = network.fetch(request, null);
    if (timeout != null) {
      IOException late =
          new IOException(request + ": no complete response within " + timeout.toMillis() + " ms");
      Future<?> timer = Workers.after(timeout, () -> response.completeExceptionally(late));
      var unused = response.whenComplete((value, failure) -> timer.cancel(false));
    }
    return new FetchedPage(ChainedFuture.await(response), cookies, parseOptions);
  }

  private FetchRequest toFetchRequest() {
    if (body != null && HttpSyntax.isReading(method)) {
      throw new IllegalStateException("send: a " + method + " cannot have a body");
    }
    FetchRequest request =
        new FetchRequest(url, "document").method(method).headers(headers).body(body);
    String form = data.toString();
    if (!form.isEmpty() && (body != null || HttpSyntax.isReading(method))) {
      request.url(
          url.withQuery(
              url.query() == null || url.query().isEmpty() ? form : url.query() + "&" + form));
    } else if (!form.isEmpty()) {
      request.body(Encoding.UTF_8.encode(form));
      request.headers(
          headers.has("Content-Type") ? headers : headers.plus("Content-Type", FORM_TYPE));
    }
    return request.redirect(
        followRedirects ? FetchRequest.Redirect.FOLLOW : FetchRequest.Redirect.MANUAL);
  }
}
