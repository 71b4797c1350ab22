package dev.pollard.html.internal.cookie;

/** A cookie with its attributes worked out. Times are in milliseconds since 1970. */
public record StoredCookie(
    String name,
    String value,
    String domain,
    boolean hostOnly,
    String path,
    long created,
    long expires,
    boolean secure,
    boolean httpOnly,
    SameSite sameSite) {

  /** The expiry of a cookie that names none. */
  public static final long SESSION = Long.MAX_VALUE;

  /** The cookie as a {@code Cookie} header holds it. */
  public String pair() {
    return name.isEmpty() ? value : name + "=" + value;
  }

  boolean isSentTo(CookieAccess access) {
    return (hostOnly ? domain.equals(access.host()) : Sites.isWithin(access.host(), domain))
        && coversPath(access.url().path())
        && (!secure || Sites.isTrustworthy(access.url()))
        && !(httpOnly && access.byScript())
        && sameSite.allows(access.relation(), access.now() - created);
  }

  boolean coversPath(String other) {
    return other.equals(path) || other.startsWith(path.endsWith("/") ? path : path + "/");
  }
}
