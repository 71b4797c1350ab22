package dev.pollard.html.internal.cookie;

import dev.pollard.html.internal.url.Hosts;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.vendor.idna.PublicSuffixList;
import org.jspecify.annotations.Nullable;

/** Tells which hosts belong together, and which can be trusted. */
public final class Sites {
  private static final int LONGEST_DOMAIN = 253;

  private Sites() {}

  /** Whether the origins are <a href="https://html.spec.whatwg.org/#same-site">same site</a>. */
  public static boolean areSame(Origin a, Origin b) {
    if (a.isOpaque() || !a.getScheme().equals(b.getScheme())) {
      return a.equals(b);
    }
    if (a.getHost().equals(b.getHost())) {
      return true;
    }
    String domain = registrableDomain(a.getHost());
    return domain != null && domain.equals(registrableDomain(b.getHost()));
  }

  /** The host's public suffix with one more label, or null if there is no such thing. */
  public static @Nullable String registrableDomain(String host) {
    if (Hosts.isIpAddress(host) || host.length() > LONGEST_DOMAIN) {
      return null;
    }
    String dot = host.endsWith(".") ? "." : "";
    String domain =
        PublicSuffixList.registrableDomain(host.substring(0, host.length() - dot.length()));
    return domain == null ? null : domain + dot;
  }

  /**
   * Whether nobody on the way can read a request to the URL: it uses TLS or stays on the machine.
   */
  public static boolean isTrustworthy(UrlRecord url) {
    String host = UrlPart.HOSTNAME.get(url);
    return url.scheme().equals("https")
        || ("." + host).endsWith(".localhost")
        || host.equals("[::1]")
        || (host.startsWith("127.") && Hosts.isIpAddress(host));
  }

  /** Whether the host is the domain or one of its subdomains. */
  static boolean isWithin(String host, String domain) {
    return host.equals(domain) || (host.endsWith("." + domain) && !Hosts.isIpAddress(host));
  }
}
