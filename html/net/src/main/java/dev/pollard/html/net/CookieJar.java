package dev.pollard.html.net;

import dev.pollard.html.internal.cookie.CookieAccess;
import dev.pollard.html.internal.cookie.CookieStore;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/**
 * The cookies that windows share, kept in memory by the rules of RFC 6265 as browsers apply them.
 * Safe to use from many threads.
 *
 * <pre>{@code
 * jar.set("https://shop.test/", "session=abc; Path=/; HttpOnly");
 * jar.getCookies("https://shop.test/cart");  // [session=abc]
 * }</pre>
 */
public final class CookieJar extends PlatformObject {
  private final CookieStore store = CookieStore.of(this);

  /** Makes an empty jar. */
  public CookieJar() {}

  /**
   * Takes a cookie as if the URL had answered with this {@code Set-Cookie} header.
   *
   * @throws IllegalArgumentException if a browser would ignore the cookie, saying why
   */
  public void set(String url, String setCookie) {
    UrlRecord source = UrlRecord.require("set", url, null);
    String refusal = store.store(HttpSyntax.toByteString(setCookie), access(source), null);
    if (refusal != null) {
      throw new IllegalArgumentException("set: " + url + " cannot set that cookie: " + refusal);
    }
  }

  /** Every cookie, oldest first. */
  public List<Cookie> getCookies() {
    return store.all().stream().map(Cookie::new).toList();
  }

  /** The cookies that a visit to the URL would send, in that order. */
  public List<Cookie> getCookies(String url) {
    UrlRecord target = UrlRecord.require("getCookies", url, null);
    return store.matching(access(target)).stream().map(Cookie::new).toList();
  }

  /** Removes every cookie, and with them the logins and cached responses of the jar's windows. */
  public void clear() {
    store.clear();
  }

  private CookieAccess access(UrlRecord url) {
    return new CookieAccess(url, CookieAccess.Relation.SAME_SITE, false, store.latestTime());
  }
}
