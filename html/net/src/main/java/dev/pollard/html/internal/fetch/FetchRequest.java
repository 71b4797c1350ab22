package dev.pollard.html.internal.fetch;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://fetch.spec.whatwg.org/#concept-request">request</a>, set up by chained calls.
 * It starts as a {@code GET} without CORS and with cookies, as for a plain {@code <script src>}.
 */
public final class FetchRequest {
  /** What may happen when the URL is of another origin. */
  public enum Mode {
    NAVIGATE,
    SAME_ORIGIN,
    NO_CORS,
    CORS
  }

  /** When cookies are sent and taken. */
  public enum Credentials {
    OMIT,
    SAME_ORIGIN,
    INCLUDE
  }

  /** What to do with a redirect. */
  public enum Redirect {
    FOLLOW,
    ERROR,
    MANUAL
  }

  private UrlRecord url;
  private final String destination;
  private String method = "GET";
  private HeaderList headers = HeaderList.EMPTY;
  private byte @Nullable [] body;
  private Mode mode = Mode.NO_CORS;
  private Credentials credentials = Credentials.INCLUDE;
  private Redirect redirect = Redirect.FOLLOW;
  private @Nullable UrlRecord referrer;
  private ReferrerPolicy referrerPolicy = ReferrerPolicy.UNSET;
  private String integrity = "";
  private String cache = "default";
  private String lastEventId = "";
  private boolean forcesPreflight;
  private @Nullable Blob blob;

  /**
   * Starts a request. The destinations {@code document} and {@code iframe} make it a navigation.
   *
   * @param destination as {@link ResourceRequest#getDestination()} gives it
   */
  public FetchRequest(UrlRecord url, String destination) {
    this.url = url;
    this.destination = destination;
    if (destination.equals("document") || destination.equals("iframe")) {
      mode = Mode.NAVIGATE;
    }
  }

  public FetchRequest copy() {
    FetchRequest copy = new FetchRequest(url, destination);
    copy.forcesPreflight = forcesPreflight;
    return copy.method(method)
        .headers(headers)
        .body(body)
        .mode(mode)
        .credentials(credentials)
        .redirect(redirect)
        .referrer(referrer)
        .referrerPolicy(referrerPolicy)
        .integrity(integrity)
        .cache(cache)
        .lastEventId(lastEventId)
        .blob(blob);
  }

  /** Makes this the {@code POST} of a form. */
  public FetchRequest post(String contentType, byte[] content) {
    return method("POST").headers(headers.with("Content-Type", contentType)).body(content);
  }

  /** Applies an element's {@code crossorigin} attribute, which is null if it is absent. */
  public FetchRequest crossOrigin(@Nullable String attribute) {
    if (attribute == null) {
      return this;
    }
    boolean withCookies = Ascii.equalsIgnoreCase(attribute, "use-credentials");
    return mode(Mode.CORS).credentials(withCookies ? Credentials.INCLUDE : Credentials.SAME_ORIGIN);
  }

  /** Asks another origin for leave first, even if the method and headers are harmless. */
  public FetchRequest forcePreflight() {
    forcesPreflight = true;
    return this;
  }

  boolean forcesPreflight() {
    return forcesPreflight;
  }

  public String destination() {
    return destination;
  }

  public UrlRecord url() {
    return url;
  }

  public FetchRequest url(UrlRecord value) {
    url = value;
    return this;
  }

  public String method() {
    return method;
  }

  public FetchRequest method(String value) {
    method = value;
    return this;
  }

  public HeaderList headers() {
    return headers;
  }

  public FetchRequest headers(HeaderList value) {
    headers = value;
    return this;
  }

  public byte @Nullable [] body() {
    return body;
  }

  public FetchRequest body(byte @Nullable [] value) {
    body = value;
    return this;
  }

  public Mode mode() {
    return mode;
  }

  public FetchRequest mode(Mode value) {
    mode = value;
    return this;
  }

  public Credentials credentials() {
    return credentials;
  }

  public FetchRequest credentials(Credentials value) {
    credentials = value;
    return this;
  }

  public Redirect redirect() {
    return redirect;
  }

  public FetchRequest redirect(Redirect value) {
    redirect = value;
    return this;
  }

  /** The URL to give as the referrer, or null for the page's own. */
  public @Nullable UrlRecord referrer() {
    return referrer;
  }

  public FetchRequest referrer(@Nullable UrlRecord value) {
    referrer = value;
    return this;
  }

  public ReferrerPolicy referrerPolicy() {
    return referrerPolicy;
  }

  public FetchRequest referrerPolicy(ReferrerPolicy value) {
    referrerPolicy = value;
    return this;
  }

  /** The hashes of an {@code integrity} attribute. */
  public String integrity() {
    return integrity;
  }

  public FetchRequest integrity(String value) {
    integrity = value;
    return this;
  }

  /** The <a href="https://fetch.spec.whatwg.org/#concept-request-cache-mode">cache mode</a>. */
  public String cache() {
    return cache;
  }

  public FetchRequest cache(String value) {
    cache = value;
    return this;
  }

  String lastEventId() {
    return lastEventId;
  }

  /** Sets where an event stream left off. Unlike a header of the page's, it needs no preflight. */
  public FetchRequest lastEventId(String value) {
    lastEventId = value;
    return this;
  }

  @Nullable Blob blob() {
    return blob;
  }

  /** Pins what a {@code blob:} URL stands for now, so that it may be revoked before the fetch. */
  public FetchRequest blob(@Nullable Blob value) {
    blob = value;
    return this;
  }

  /** The method and the URL. */
  @Override
  public String toString() {
    return method + " " + url.withoutCredentials().withFragment(null);
  }
}
