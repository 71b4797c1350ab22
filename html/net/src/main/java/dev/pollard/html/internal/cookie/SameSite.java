package dev.pollard.html.internal.cookie;

import dev.pollard.webidl.internal.Ascii;
import java.util.stream.Stream;

/** Which requests from other sites carry a cookie. */
public enum SameSite {
  STRICT("Strict"),
  LAX("Lax"),
  NONE("None"),
  UNSPECIFIED("");

  /** As in Chromium, this keeps single sign-on working on sites that never heard of SameSite. */
  private static final long POST_GRACE_MILLIS = 120_000;

  private final String attributeValue;

  SameSite(String attributeValue) {
    this.attributeValue = attributeValue;
  }

  static SameSite parse(String value) {
    return Stream.of(values())
        .filter(sameSite -> Ascii.equalsIgnoreCase(sameSite.attributeValue, value))
        .findFirst()
        .orElse(UNSPECIFIED);
  }

  public String attributeValue() {
    return attributeValue;
  }

  boolean allows(CookieAccess.Relation relation, long ageMillis) {
    return switch (relation) {
      case SAME_SITE -> true;
      case CROSS_SITE_NAVIGATION -> this != STRICT;
      case CROSS_SITE_POST ->
          this == NONE || (this == UNSPECIFIED && ageMillis < POST_GRACE_MILLIS);
      case CROSS_SITE -> this == NONE;
    };
  }
}
