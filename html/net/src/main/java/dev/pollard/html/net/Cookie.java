package dev.pollard.html.net;

import dev.pollard.html.internal.cookie.StoredCookie;
import dev.pollard.html.internal.http.HttpSyntax;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A cookie in a {@link CookieJar}. Immutable. */
public final class Cookie {
  private final StoredCookie cookie;

  Cookie(StoredCookie cookie) {
    this.cookie = cookie;
  }

  public String getName() {
    return HttpSyntax.fromByteString(cookie.name());
  }

  public String getValue() {
    return HttpSyntax.fromByteString(cookie.value());
  }

  /** The host that the cookie goes to; it starts with a dot if subdomains get it too. */
  public String getDomain() {
    return (cookie.hostOnly() ? "" : ".") + cookie.domain();
  }

  /** The path below which the cookie is sent. */
  public String getPath() {
    return cookie.path();
  }

  /** When the cookie ends, or null if it lasts as long as the jar. */
  public @Nullable Instant getExpires() {
    return cookie.expires() == StoredCookie.SESSION ? null : Instant.ofEpochMilli(cookie.expires());
  }

  /** Whether the cookie goes only over HTTPS, or to this machine. */
  public boolean getSecure() {
    return cookie.secure();
  }

  /** Whether the cookie is hidden from scripts. */
  public boolean getHttpOnly() {
    return cookie.httpOnly();
  }

  /** {@code Strict}, {@code Lax}, {@code None}, or the empty string if the cookie did not say. */
  public String getSameSite() {
    return cookie.sameSite().attributeValue();
  }

  /** The cookie as it is sent: {@code name=value}. */
  @Override
  public String toString() {
    return HttpSyntax.fromByteString(cookie.pair());
  }
}
