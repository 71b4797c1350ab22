package dev.pollard.html.internal.cookie;

import dev.pollard.webidl.internal.Ascii;
import java.time.Duration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@code Set-Cookie} header, ignoring the attributes that make no sense. */
final class SetCookie {
  private static final int LONGEST_ATTRIBUTE = 1024;
  private static final long LONGEST_LIFE_MILLIS = Duration.ofDays(400).toMillis();
  private static final Pattern SECONDS = Pattern.compile("-?[0-9]+");

  private final CookieAccess access;
  private final long serverTime;
  private @Nullable Long maxAgeMillis;
  private @Nullable Long millisUntilExpires;
  private String domain = "";
  private String path = "";
  private boolean secure;
  private boolean httpOnly;
  private SameSite sameSite = SameSite.UNSPECIFIED;

  private SetCookie(CookieAccess access, long serverTime) {
    this.access = access;
    this.serverTime = serverTime;
  }

  /**
   * The cookie that the header asks for, whether or not it may be set.
   *
   * @param date the response's {@code Date}. {@code Expires} counts from it, so that a virtual
   *     clock or an old recording does not end a cookie early.
   */
  static StoredCookie parse(String header, CookieAccess access, @Nullable String date) {
    Long serverTime = date == null ? null : CookieDate.parse(date);
    SetCookie attributes = new SetCookie(access, serverTime == null ? access.now() : serverTime);
    String[] parts = header.split(";", -1);
    for (int i = 1; i < parts.length; i++) {
      String[] attribute = parts[i].split("=", 2);
      String value = attribute.length == 2 ? Ascii.strip(attribute[1]) : "";
      if (value.length() <= LONGEST_ATTRIBUTE) {
        attributes.read(Ascii.toLower(Ascii.strip(attribute[0])), value);
      }
    }
    int equals = parts[0].indexOf('=');
    String name = equals < 0 ? "" : Ascii.strip(parts[0].substring(0, equals));
    return attributes.toCookie(name, Ascii.strip(parts[0].substring(equals + 1)));
  }

  private void read(String name, String value) {
    switch (name) {
      case "expires" -> {
        Long time = CookieDate.parse(value);
        if (time != null) {
          millisUntilExpires = time - serverTime;
        }
      }
      case "max-age" -> {
        if (SECONDS.matcher(value).matches()) {
          // A double takes any number of digits, and the cast saturates.
          maxAgeMillis = (long) (Double.parseDouble(value) * 1000);
        }
      }
      case "domain" -> domain = Ascii.toLower(value.startsWith(".") ? value.substring(1) : value);
      case "path" -> path = value;
      case "secure" -> secure = true;
      case "httponly" -> httpOnly = true;
      case "samesite" -> sameSite = SameSite.parse(value);
      default -> {}
    }
  }

  private StoredCookie toCookie(String name, String value) {
    String host = access.host();
    boolean hostOnly =
        domain.isEmpty() || (domain.equals(host) && Sites.registrableDomain(host) == null);
    Long life = maxAgeMillis == null ? millisUntilExpires : maxAgeMillis;
    return new StoredCookie(
        name,
        value,
        hostOnly ? host : domain,
        hostOnly,
        path.startsWith("/") ? path : defaultPath(),
        access.now(),
        life == null
            ? StoredCookie.SESSION
            : access.now() + Math.max(0, Math.min(life, LONGEST_LIFE_MILLIS)),
        secure,
        httpOnly,
        sameSite);
  }

  private String defaultPath() {
    int slash = access.url().path().lastIndexOf('/');
    return slash <= 0 ? "/" : access.url().path().substring(0, slash);
  }
}
