package dev.pollard.html.internal.cookie;

import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;

/**
 * Who reads or sets cookies.
 *
 * @param now the time in milliseconds since 1970, by the clock of the window that asks
 */
public record CookieAccess(UrlRecord url, Relation relation, boolean byScript, long now) {
  /** How the URL stands to the page that wants it. */
  public enum Relation {
    SAME_SITE,
    /** A whole window goes to another site with a {@code GET}. */
    CROSS_SITE_NAVIGATION,
    /** A whole window goes to another site with a {@code POST}. */
    CROSS_SITE_POST,
    CROSS_SITE
  }

  String host() {
    return UrlPart.HOSTNAME.get(url);
  }
}
