package dev.pollard.html.internal.url;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://url.spec.whatwg.org/#urlutils-members">attributes</a> through which {@code
 * URL}, links and {@code Location} read and change one part of a URL.
 */
public enum UrlPart {
  ORIGIN,
  PROTOCOL,
  USERNAME,
  PASSWORD,
  HOST,
  HOSTNAME,
  PORT,
  PATHNAME,
  SEARCH,
  HASH;

  /** The attribute's value. */
  public String get(UrlRecord url) {
    return switch (this) {
      case ORIGIN -> String.valueOf(url.originRoot());
      case PROTOCOL -> url.scheme() + ":";
      case USERNAME -> url.username();
      case PASSWORD -> url.password();
      case HOST -> HOSTNAME.get(url) + prefixed(":", PORT.get(url));
      case HOSTNAME -> Objects.requireNonNullElse(url.host(), "");
      case PORT -> url.port() == UrlRecord.NO_PORT ? "" : Integer.toString(url.port());
      case PATHNAME -> url.path();
      case SEARCH -> prefixed("?", url.query());
      case HASH -> prefixed("#", url.fragment());
    };
  }

  /** The URL after the attribute is set: the same object if it refuses the value. */
  public UrlRecord set(UrlRecord url, String value) {
    String text = UrlParser.clean(value);
    return switch (this) {
      case ORIGIN -> url;
      case PROTOCOL -> withScheme(url, Schemes.leading(text + ":"));
      case USERNAME ->
          withCredentials(url, PercentEncodeSet.USERINFO.encode(value), url.password());
      case PASSWORD ->
          withCredentials(url, url.username(), PercentEncodeSet.USERINFO.encode(value));
      case HOST, HOSTNAME -> url.hasOpaquePath() ? url : withHost(url, text);
      case PORT ->
          value.isEmpty()
              ? url.withServer(url.scheme(), url.host(), UrlRecord.NO_PORT)
              : withPort(url, text);
      case PATHNAME -> url.hasOpaquePath() ? url : withPath(url, text);
      case SEARCH ->
          url.withQuery(
              value.isEmpty()
                  ? null
                  : UrlParser.encodeQuery(after("?", value), url.scheme(), Encoding.UTF_8));
      case HASH ->
          url.withFragment(
              value.isEmpty() ? null : PercentEncodeSet.FRAGMENT.encode(after("#", value)));
    };
  }

  /** Whether {@link #PROTOCOL} finds a scheme in the value, even one that a URL would refuse. */
  public static boolean startsWithScheme(String value) {
    return Schemes.leading(UrlParser.clean(value) + ":") != null;
  }

  private static String prefixed(String prefix, @Nullable String part) {
    return part == null || part.isEmpty() ? "" : prefix + part;
  }

  private static String after(String prefix, String value) {
    return UrlParser.clean(value.startsWith(prefix) ? value.substring(1) : value);
  }

  private static UrlRecord withScheme(UrlRecord url, @Nullable String scheme) {
    if (scheme == null || Schemes.isSpecial(scheme) != url.isSpecial()) {
      return url;
    }
    boolean fits =
        scheme.equals("file")
            ? !hasCredentialsOrPort(url)
            : !url.isSpecial() || !HOSTNAME.get(url).isEmpty();
    return fits ? url.withServer(scheme, url.host(), url.port()) : url;
  }

  private static boolean hasCredentialsOrPort(UrlRecord url) {
    return url.hasCredentials() || url.port() != UrlRecord.NO_PORT;
  }

  private static UrlRecord withCredentials(UrlRecord url, String username, String password) {
    return url.canHaveCredentialsOrPort() ? url.withCredentials(username, password) : url;
  }

  private UrlRecord withHost(UrlRecord url, String text) {
    String authority = text.split(url.isSpecial() ? "[/?#\\\\]" : "[/?#]", 2)[0];
    int colon = UrlParser.portColon(authority);
    boolean hasPort = colon < authority.length();
    try {
      if (url.scheme().equals("file")) {
        return url.withServer("file", Hosts.parseForFile(authority), UrlRecord.NO_PORT);
      }
      if ((hasPort && this == HOSTNAME) || (colon == 0 && (hasPort || hasCredentialsOrPort(url)))) {
        return url;
      }
      String host = Hosts.parse(authority.substring(0, colon), url.isSpecial());
      UrlRecord changed = url.withServer(url.scheme(), host, url.port());
      return hasPort ? withPort(changed, authority.substring(colon + 1)) : changed;
    } catch (InvalidUrlException e) {
      return url;
    }
  }

  private static UrlRecord withPort(UrlRecord url, String text) {
    int digits = 0;
    while (digits < text.length() && Ascii.isDigit(text.charAt(digits))) {
      digits++;
    }
    if (digits == 0 || !url.canHaveCredentialsOrPort()) {
      return url;
    }
    try {
      return url.withServer(
          url.scheme(), url.host(), UrlParser.parsePort(text.substring(0, digits)));
    } catch (InvalidUrlException e) {
      return url;
    }
  }

  private static UrlRecord withPath(UrlRecord url, String text) {
    UrlPath path = new UrlPath(url.scheme());
    // Without a host, an empty path would turn opaque.
    path.appendFromRoot(text.isEmpty() && url.host() == null ? "/" : text);
    return url.withPath(path.toString());
  }
}
