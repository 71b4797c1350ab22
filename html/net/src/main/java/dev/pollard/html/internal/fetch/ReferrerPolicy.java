package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.cookie.Sites;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://w3c.github.io/webappsec-referrer-policy/">How much</a> of a page's URL others
 * learn.
 */
public enum ReferrerPolicy {
  /** Leaves it to the page, and in the end acts as {@link #STRICT_ORIGIN_WHEN_CROSS_ORIGIN}. */
  UNSET,
  NO_REFERRER,
  NO_REFERRER_WHEN_DOWNGRADE,
  SAME_ORIGIN,
  ORIGIN,
  STRICT_ORIGIN,
  ORIGIN_WHEN_CROSS_ORIGIN,
  STRICT_ORIGIN_WHEN_CROSS_ORIGIN,
  UNSAFE_URL;

  private static final int LONGEST_REFERRER = 4096;

  /** The policy that an attribute's value names, or {@link #UNSET}. */
  public static ReferrerPolicy parse(@Nullable String keyword) {
    for (ReferrerPolicy policy : values()) {
      if (keyword != null && Ascii.equalsIgnoreCase(policy.keyword(), keyword)) {
        return policy;
      }
    }
    return UNSET;
  }

  /** The last known policy in a {@code Referrer-Policy} header, or {@link #UNSET}. */
  public static ReferrerPolicy fromHeader(@Nullable String value) {
    ReferrerPolicy policy = UNSET;
    for (String keyword : HttpSyntax.split(value)) {
      policy = parse(keyword).or(policy);
    }
    return policy;
  }

  public String keyword() {
    return this == UNSET ? "" : Ascii.toLower(name()).replace('_', '-');
  }

  /** This policy, or the fallback if this is {@link #UNSET}. */
  public ReferrerPolicy or(ReferrerPolicy fallback) {
    return this == UNSET ? fallback : this;
  }

  /** The referrer that the target gets, or null for none. */
  @Nullable UrlRecord apply(UrlRecord source, UrlRecord target) {
    if (!source.isHttp()) {
      return null;
    }
    UrlRecord stripped = source.withoutCredentials().withFragment(null);
    UrlRecord origin = UrlRecord.parse("/", stripped);
    UrlRecord full = stripped.href().length() > LONGEST_REFERRER ? origin : stripped;
    boolean sameOrigin = isSameOrigin(source, target);
    boolean downgrade = isDowngrade(source, target);
    return switch (this) {
      case NO_REFERRER -> null;
      case NO_REFERRER_WHEN_DOWNGRADE -> downgrade ? null : full;
      case SAME_ORIGIN -> sameOrigin ? full : null;
      case ORIGIN -> origin;
      case STRICT_ORIGIN -> downgrade ? null : origin;
      case ORIGIN_WHEN_CROSS_ORIGIN -> sameOrigin ? full : origin;
      case UNSET, STRICT_ORIGIN_WHEN_CROSS_ORIGIN -> sameOrigin ? full : downgrade ? null : origin;
      case UNSAFE_URL -> full;
    };
  }

  /** Whether a {@code POST} without CORS says {@code Origin: null}. */
  boolean withholdsOrigin(UrlRecord source, UrlRecord target) {
    return source.isHttp() && apply(source, target) == null;
  }

  private static boolean isSameOrigin(UrlRecord source, UrlRecord target) {
    return Objects.equals(source.originRoot(), target.originRoot());
  }

  private static boolean isDowngrade(UrlRecord source, UrlRecord target) {
    return source.scheme().equals("https") && !Sites.isTrustworthy(target);
  }
}
