package dev.pollard.html.internal.cookie;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** The reasons for which a browser ignores a cookie, whatever else is in the jar. */
final class CookieRules {
  private static final int LONGEST_PAIR = 4096;

  private CookieRules() {}

  /** Why the cookie may not be set, or null if it may. */
  static @Nullable String refusal(String header, StoredCookie cookie, CookieAccess access) {
    if (!access.url().isHttp()) {
      return "only HTTP and HTTPS have cookies";
    }
    if (!HttpSyntax.isPrintable(header)) {
      return "it holds a control character";
    }
    int size = cookie.name().length() + cookie.value().length();
    if (size == 0 || size > LONGEST_PAIR) {
      return "its name and value must have from 1 to " + LONGEST_PAIR + " bytes";
    }
    if (!cookie.hostOnly() && !mayShare(access.host(), cookie.domain())) {
      return cookie.domain() + " is a public suffix or not a domain of this host";
    }
    if (cookie.secure() && !Sites.isTrustworthy(access.url())) {
      return "Secure needs HTTPS";
    }
    if (cookie.httpOnly() && access.byScript()) {
      return "a script cannot set HttpOnly";
    }
    if (cookie.sameSite() == SameSite.NONE) {
      return cookie.secure() ? prefixRefusal(cookie) : "SameSite=None needs Secure";
    }
    return access.relation() == CookieAccess.Relation.CROSS_SITE
        ? "another site's page asked, and it is not SameSite=None"
        : prefixRefusal(cookie);
  }

  private static boolean mayShare(String host, String domain) {
    String registrable = Sites.registrableDomain(host);
    return registrable != null
        && Sites.isWithin(host, domain)
        && Sites.isWithin(domain, registrable);
  }

  private static @Nullable String prefixRefusal(StoredCookie cookie) {
    boolean hostPrefix = Ascii.startsWithIgnoreCase(cookie.pair(), "__Host-", 0);
    if (!hostPrefix && !Ascii.startsWithIgnoreCase(cookie.pair(), "__Secure-", 0)) {
      return null;
    }
    if (cookie.name().isEmpty() || !cookie.secure()) {
      return "its prefix needs a name and Secure";
    }
    return hostPrefix && !(cookie.hostOnly() && cookie.path().equals("/"))
        ? "__Host- needs Path=/ and no Domain"
        : null;
  }
}
