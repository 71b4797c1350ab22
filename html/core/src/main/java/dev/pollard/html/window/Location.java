package dev.pollard.html.window;

import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;

/**
 * The URL of a window's page. Changing it starts a navigation as the page's own script would, which
 * goes on during the next wait; only a change of the fragment takes effect at once.
 *
 * @see Window#waitForLoad()
 * @see <a href="https://html.spec.whatwg.org/#the-location-interface">HTML</a>
 */
public final class Location extends PlatformObject {
  private final Page page;

  Location(Page page) {
    this.page = page;
  }

  /** The whole URL. */
  public String getHref() {
    return url().href();
  }

  /** As {@link #assign}. */
  public void setHref(String href) {
    follow("href", href, /* replace= */ false);
  }

  /** The scheme, host and port; {@code "null"} if the URL has no such origin. */
  public String getOrigin() {
    return Origin.of(getHref()).toString();
  }

  /** The scheme with its colon. */
  public String getProtocol() {
    return UrlPart.PROTOCOL.get(url());
  }

  /** Goes to the same URL with another scheme, if that is {@code http} or {@code https}. */
  public void setProtocol(String protocol) {
    if (!UrlPart.startsWithScheme(protocol)) {
      throw new DOMException(
          "protocol: \"" + protocol + "\" is not a scheme", DOMException.SYNTAX_ERROR);
    }
    UrlRecord url = UrlPart.PROTOCOL.set(url(), protocol);
    if (url.isHttp()) {
      navigate(url, /* replace= */ false);
    }
  }

  /** The host name, and the port if it is not the scheme's default. */
  public String getHost() {
    return UrlPart.HOST.get(url());
  }

  public void setHost(String host) {
    change(UrlPart.HOST, host, !url().hasOpaquePath());
  }

  public String getHostname() {
    return UrlPart.HOSTNAME.get(url());
  }

  public void setHostname(String hostname) {
    change(UrlPart.HOSTNAME, hostname, !url().hasOpaquePath());
  }

  /** The port, or the empty string if it is the scheme's default. */
  public String getPort() {
    return UrlPart.PORT.get(url());
  }

  public void setPort(String port) {
    change(UrlPart.PORT, port, url().canHaveCredentialsOrPort());
  }

  public String getPathname() {
    return UrlPart.PATHNAME.get(url());
  }

  public void setPathname(String pathname) {
    change(UrlPart.PATHNAME, pathname, !url().hasOpaquePath());
  }

  /** The query with its question mark, or the empty string. */
  public String getSearch() {
    return UrlPart.SEARCH.get(url());
  }

  public void setSearch(String search) {
    change(UrlPart.SEARCH, search, true);
  }

  /** The fragment with its number sign, or the empty string. */
  public String getHash() {
    return UrlPart.HASH.get(url());
  }

  /** Goes to a fragment of this page, unless it is there already. */
  public void setHash(String hash) {
    UrlRecord url = UrlPart.HASH.set(url(), hash.isEmpty() ? "#" : hash);
    if (!Objects.requireNonNullElse(url().fragment(), "").equals(url.fragment())) {
      navigate(url, /* replace= */ false);
    }
  }

  /**
   * Goes to a URL, which may be relative.
   *
   * @throws DOMException {@code SyntaxError} if it is not valid
   */
  public void assign(String url) {
    follow("assign", url, /* replace= */ false);
  }

  /** As {@link #assign}, but the new page takes this one's place in the history. */
  public void replace(String url) {
    follow("replace", url, /* replace= */ true);
  }

  /** Loads the page again. */
  public void reload() {
    if (page.isActive()) {
      page.context().navigation().reload();
    }
  }

  /** The whole URL. */
  @Override
  public String toString() {
    return getHref();
  }

  private UrlRecord url() {
    return DocumentURLs.url(page.document());
  }

  private void follow(String operation, String url, boolean replace) {
    if (page.isActive()) {
      navigate(DocumentURLs.require(operation, page.entry().document(), url), replace);
    }
  }

  private void change(UrlPart part, String value, boolean possible) {
    if (possible) {
      navigate(part.set(url(), value), /* replace= */ false);
    }
  }

  private void navigate(UrlRecord url, boolean replace) {
    if (page.isActive()) {
      page.context()
          .navigation()
          .navigateFor(page.incumbent(), url, replace || !page.load().isFinished());
    }
  }
}
