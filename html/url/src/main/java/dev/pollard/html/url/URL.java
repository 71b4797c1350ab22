package dev.pollard.html.url;

import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.PlatformObject;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * A URL, parsed as browsers parse it. As in a browser it can be changed, and a setter other than
 * {@link #setHref} ignores a value that does not fit.
 *
 * <pre>{@code
 * URL url = new URL("../b?q=1", "https://example.com/a/x");
 * url.getSearchParams().set("q", "tea & milk");
 * url.getHref();  // https://example.com/b?q=tea+%26+milk
 * }</pre>
 *
 * @see <a href="https://url.spec.whatwg.org/#url-class">URL Standard</a>
 */
public final class URL extends PlatformObject {
  private UrlRecord url;
  private @Nullable URLSearchParams searchParams;

  /**
   * Parses an absolute URL.
   *
   * @throws IllegalArgumentException if it is not valid
   */
  public URL(String url) {
    this(UrlRecord.require("URL", url, null));
  }

  /**
   * Resolves a URL against an absolute one.
   *
   * @throws IllegalArgumentException if either is not valid
   */
  public URL(String url, String base) {
    this(UrlRecord.require("URL", url, UrlRecord.require("URL's base", base, null)));
  }

  private URL(UrlRecord url) {
    this.url = url;
  }

  /** Parses an absolute URL, or returns null if it is not valid. */
  public static @Nullable URL parse(String url) {
    return of(UrlRecord.parse(url));
  }

  /** Resolves a URL against an absolute one, or returns null if either is not valid. */
  public static @Nullable URL parse(String url, String base) {
    UrlRecord parsedBase = UrlRecord.parse(base);
    return parsedBase == null ? null : of(UrlRecord.parse(url, parsedBase));
  }

  private static @Nullable URL of(@Nullable UrlRecord url) {
    return url == null ? null : new URL(url);
  }

  /** Whether the text is a valid absolute URL. */
  public static boolean canParse(String url) {
    return parse(url) != null;
  }

  /** Whether the URL can be resolved against the base. */
  public static boolean canParse(String url, String base) {
    return parse(url, base) != null;
  }

  /** The whole URL. */
  public String getHref() {
    return current().href();
  }

  /**
   * Replaces the whole URL.
   *
   * @throws IllegalArgumentException if the value is no valid absolute URL
   */
  public void setHref(String value) {
    url = UrlRecord.require("href", value, null);
    resetSearchParams();
  }

  /** The scheme, host and port as text: {@code "null"} for an opaque origin. */
  public String getOrigin() {
    return UrlPart.ORIGIN.get(url);
  }

  /** The scheme with its colon. */
  public String getProtocol() {
    return UrlPart.PROTOCOL.get(url);
  }

  /** Sets the scheme. One such as {@code http} changes only to another of its kind. */
  public void setProtocol(String value) {
    url = UrlPart.PROTOCOL.set(url, value);
  }

  /** The user name, percent-encoded. */
  public String getUsername() {
    return url.username();
  }

  public void setUsername(String value) {
    url = UrlPart.USERNAME.set(url, value);
  }

  /** The password, percent-encoded. */
  public String getPassword() {
    return url.password();
  }

  public void setPassword(String value) {
    url = UrlPart.PASSWORD.set(url, value);
  }

  /** The host name, and the port if it is not the scheme's default. */
  public String getHost() {
    return UrlPart.HOST.get(url);
  }

  /** Sets the host name, and the port if the value has one. */
  public void setHost(String value) {
    url = UrlPart.HOST.set(url, value);
  }

  /** The domain in ASCII, or the IP address. */
  public String getHostname() {
    return UrlPart.HOSTNAME.get(url);
  }

  public void setHostname(String value) {
    url = UrlPart.HOSTNAME.set(url, value);
  }

  /** The port, or the empty string if it is the scheme's default. */
  public String getPort() {
    return UrlPart.PORT.get(url);
  }

  public void setPort(String value) {
    url = UrlPart.PORT.set(url, value);
  }

  /** The path, percent-encoded. */
  public String getPathname() {
    return url.path();
  }

  public void setPathname(String value) {
    url = UrlPart.PATHNAME.set(url, value);
  }

  /** The query with its question mark, or the empty string. */
  public String getSearch() {
    return UrlPart.SEARCH.get(current());
  }

  public void setSearch(String value) {
    url = UrlPart.SEARCH.set(url, value);
    resetSearchParams();
  }

  /** The query's names and values, live: changing them changes this URL. */
  public URLSearchParams getSearchParams() {
    if (searchParams == null) {
      searchParams = new URLSearchParams();
      searchParams.reset(url.query());
    }
    return searchParams;
  }

  /** The fragment with its number sign, or the empty string. */
  public String getHash() {
    return UrlPart.HASH.get(url);
  }

  public void setHash(String value) {
    url = UrlPart.HASH.set(url, value);
  }

  /**
   * This URL for the JDK's APIs, with characters such as {@code |} escaped.
   *
   * @throws IllegalArgumentException if {@link URI} has no place for it even so
   */
  public URI toURI() {
    return current().toUri();
  }

  /** The whole URL. */
  public String toJSON() {
    return getHref();
  }

  /** The whole URL. */
  @Override
  public String toString() {
    return getHref();
  }

  /** The query is written only when it is read, so that adding many parameters stays linear. */
  private UrlRecord current() {
    if (searchParams != null && searchParams.takeChanged()) {
      url = url.withQuery(searchParams.getSize() == 0 ? null : searchParams.toString());
    }
    return url;
  }

  private void resetSearchParams() {
    if (searchParams != null) {
      searchParams.reset(url.query());
    }
  }
}
