package dev.pollard.webapi.fetchapi;

import dev.pollard.events.AbortSignal;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchRequest.Mode;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.fetch.RequestRules;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.webapi.streams.ReadableStream;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Script's <a href="https://fetch.spec.whatwg.org/#request-class">request</a>. */
public final class Request extends Body {
  private static final String OWN_REFERRER = "about:client";

  private final FetchRequest request;
  private final Headers headers;
  private final AbortSignal signal;
  private String referrer = OWN_REFERRER;

  private boolean keepalive;

  /** The input is another request or a URL. */
  public Request(Environment environment, Object input, RequestInit init) {
    super(environment);
    Request source = input instanceof Request other ? other : null;
    if (source == null) {
      request = new FetchRequest(parse((String) input), "").crossOrigin("anonymous");
      request.blob(environment.network().blobUrls().resolve(request.url(), environment.origin()));
    } else {
      request = source.request.copy();
      copySettings(source);
    }
    apply(init);
    AbortSignal followed =
        init.getSignal() == null && source != null ? source.signal : init.getSignal();
    signal = follow(followed);
    boolean noCors = request.mode() == Mode.NO_CORS;
    headers =
        new Headers(
            noCors ? Headers.Guard.REQUEST_NO_CORS : Headers.Guard.REQUEST, HeaderList.EMPTY);
    if (init.getHeaders() == null && source != null) {
      source.headers.toList().forEach(header -> headers.append(header.getKey(), header.getValue()));
    }
    headers.fill(init.getHeaders());
    takeBody(init, source);
  }

  private Request(Request source) {
    super(source.environment);
    request = source.request.copy();
    headers = source.headers.copy();
    signal = follow(source.signal);
    copyBody(source);
    copySettings(source);
  }

  private UrlRecord parse(String input) {
    UrlRecord url = ApiUrls.parse("Request", environment, input);
    if (url.hasCredentials()) {
      throw new IllegalArgumentException("Request: the URL may not hold a user name or password");
    }
    return url;
  }

  private AbortSignal follow(@Nullable AbortSignal source) {
    AbortSignal own = AbortSignal.any(source == null ? List.of() : List.of(source));
    TargetRules.GLOBAL.set(own, environment);
    return own;
  }

  private void copySettings(Request source) {
    referrer = source.referrer;

    keepalive = source.keepalive;
  }

  private void apply(RequestInit init) {
    if (init.getReferrer() != null) {
      referrer = init.getReferrer().isEmpty() ? "" : checkedReferrer(init.getReferrer());
    }
    if (init.getReferrerPolicy() != null) {
      request.referrerPolicy(ReferrerPolicy.parse(init.getReferrerPolicy()));
    }
    request
        .mode(constant(init.getMode(), request.mode()))
        .credentials(constant(init.getCredentials(), request.credentials()))
        .redirect(constant(init.getRedirect(), request.redirect()))
        .integrity(Objects.requireNonNullElse(init.getIntegrity(), request.integrity()))
        .method(checkedMethod(Objects.requireNonNullElse(init.getMethod(), request.method())));
    request.cache(Objects.requireNonNullElse(init.getCache(), request.cache()));
    keepalive = Objects.requireNonNullElse(init.getKeepalive(), keepalive);
    if (request.mode() == Mode.NAVIGATE) {
      throw new IllegalArgumentException("Request: the mode cannot be navigate");
    }
    if (getCache().equals("only-if-cached") && request.mode() != Mode.SAME_ORIGIN) {
      throw new IllegalArgumentException("Request: only-if-cached needs the mode same-origin");
    }
    if (request.mode() == Mode.NO_CORS && !RequestRules.isSafeMethod(request.method())) {
      throw new IllegalArgumentException("Request: no-cors does not allow " + request.method());
    }
  }

  /** Script can name only a page of its own origin. */
  private String checkedReferrer(String input) {
    String url = ApiUrls.parse("Request's referrer", environment, input).href();
    return Origin.of(url).equals(environment.origin()) ? url : OWN_REFERRER;
  }

  private static String checkedMethod(String method) {
    if (!HttpSyntax.isToken(method) || RequestRules.isForbiddenMethod(method)) {
      throw new IllegalArgumentException("Request: \"" + method + "\" is not an allowed method");
    }
    return HttpSyntax.normalizeMethod(method);
  }

  private void takeBody(RequestInit init, @Nullable Request source) {
    Object body = init.getBody();
    boolean inherits = source != null && source.hasBody();
    if ((body != null || inherits) && HttpSyntax.isReading(request.method())) {
      throw new IllegalArgumentException("Request: " + request.method() + " cannot have a body");
    }
    if (body instanceof ReadableStream && (init.getDuplex() == null || keepalive)) {
      throw new IllegalArgumentException(
          "Request: a stream as the body needs duplex, and no keepalive");
    }
    if (body != null) {
      setBody(body);
      if (source != null) {
        source.giveUpBody();
      }
    } else if (source != null && inherits) {
      moveBody(source);
    }
  }

  /** What goes to the network. */
  FetchRequest toFetchRequest(byte[] body) {
    FetchRequest sent = request.copy().headers(headers.toList()).body(hasBody() ? body : null);
    if (referrer.isEmpty()) {
      return sent.referrer(UrlRecord.ABOUT_BLANK);
    }
    return referrer.equals(OWN_REFERRER) ? sent : sent.referrer(UrlRecord.parse(referrer));
  }

  public Request copy() {
    return new Request(this);
  }

  public String getMethod() {
    return request.method();
  }

  public String getUrl() {
    return request.url().href();
  }

  @Override
  public Headers getHeaders() {
    return headers;
  }

  public String getDestination() {
    return request.destination();
  }

  public String getReferrer() {
    return referrer;
  }

  public String getReferrerPolicy() {
    return request.referrerPolicy().keyword();
  }

  public String getMode() {
    return keyword(request.mode());
  }

  public String getCredentials() {
    return keyword(request.credentials());
  }

  public String getCache() {
    return request.cache();
  }

  public String getRedirect() {
    return keyword(request.redirect());
  }

  public String getIntegrity() {
    return request.integrity();
  }

  public String getDuplex() {
    return "half";
  }

  /** Only a service worker is given the request of a navigation. */
  public boolean isReloadNavigation() {
    return false;
  }

  public boolean isHistoryNavigation() {
    return false;
  }

  public boolean getKeepalive() {
    return keepalive;
  }

  public AbortSignal getSignal() {
    return signal;
  }

  private static String keyword(Enum<?> constant) {
    return Ascii.toLower(constant.name()).replace('_', '-');
  }

  private static <E extends Enum<E>> E constant(@Nullable String keyword, E fallback) {
    return keyword == null
        ? fallback
        : Enum.valueOf(fallback.getDeclaringClass(), Ascii.toUpper(keyword).replace('-', '_'));
  }
}
