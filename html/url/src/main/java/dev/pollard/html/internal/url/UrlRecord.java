package dev.pollard.html.internal.url;

import dev.pollard.html.internal.encoding.Encoding;
import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An immutable <a href="https://url.spec.whatwg.org/#concept-url">URL</a>, with every part already
 * percent-encoded. {@link UrlPart} has the getters and setters that the web's APIs share.
 *
 * @param host serialized, so an IPv6 address has its brackets
 * @param port {@link #NO_PORT} if there is none or it is the scheme's default
 * @param path serialized: each segment after a slash, or the opaque path
 */
public record UrlRecord(
    String scheme,
    String username,
    String password,
    @Nullable String host,
    int port,
    String path,
    @Nullable String query,
    @Nullable String fragment) {

  public static final int NO_PORT = -1;
  public static final UrlRecord ABOUT_BLANK = about("blank");
  public static final UrlRecord ABOUT_SRCDOC = about("srcdoc");

  private static UrlRecord about(String path) {
    return new UrlRecord("about", "", "", null, NO_PORT, path, null, null);
  }

  /** The absolute URL, or null if the input is not one. */
  public static @Nullable UrlRecord parse(String input) {
    return parse(input, null);
  }

  /** The input resolved against the base, or null if that fails. */
  public static @Nullable UrlRecord parse(String input, @Nullable UrlRecord base) {
    return parse(input, base, Encoding.UTF_8);
  }

  /** As {@link #parse(String, UrlRecord)}, with the query written in a document's encoding. */
  public static @Nullable UrlRecord parse(
      String input, @Nullable UrlRecord base, Encoding encoding) {
    try {
      return UrlParser.parse(input, base, encoding);
    } catch (InvalidUrlException e) {
      return null;
    }
  }

  /**
   * The input resolved against the base.
   *
   * @throws IllegalArgumentException naming the operation, the input and what is wrong with it
   */
  public static UrlRecord require(String operation, String input, @Nullable UrlRecord base) {
    try {
      return UrlParser.parse(input, base, Encoding.UTF_8);
    } catch (InvalidUrlException e) {
      throw new IllegalArgumentException(
          operation + ": \"" + input + "\" is not a valid URL: " + e.getMessage());
    }
  }

  /** The {@code file:} URL of a path. */
  public static UrlRecord of(Path file) {
    return require("file", file.toAbsolutePath().normalize().toUri().toString(), null);
  }

  public boolean isSpecial() {
    return Schemes.isSpecial(scheme);
  }

  /** Whether the scheme is {@code http} or {@code https}. */
  public boolean isHttp() {
    return scheme.equals("http") || scheme.equals("https");
  }

  /** Whether this is {@code about:blank}, with any query and fragment. */
  public boolean matchesAboutBlank() {
    return scheme.equals("about") && path.equals("blank");
  }

  /** Whether the path is no list of segments, as in {@code mailto:a@b}. */
  public boolean hasOpaquePath() {
    return host == null && !path.startsWith("/");
  }

  public boolean hasCredentials() {
    return !username.isEmpty() || !password.isEmpty();
  }

  /** Whether the URL can have a user name, a password and a port. */
  public boolean canHaveCredentialsOrPort() {
    return host != null && !host.isEmpty() && !scheme.equals("file");
  }

  public boolean equalsIgnoringFragment(UrlRecord other) {
    return withFragment(null).equals(other.withFragment(null));
  }

  /** A copy with another query, which must be percent-encoded. */
  public UrlRecord withQuery(@Nullable String newQuery) {
    return new UrlRecord(scheme, username, password, host, port, path, newQuery, fragment);
  }

  /** A copy with another fragment, which must be percent-encoded. */
  public UrlRecord withFragment(@Nullable String newFragment) {
    return new UrlRecord(scheme, username, password, host, port, path, query, newFragment);
  }

  /** A copy with another user name and password, which must be percent-encoded. */
  public UrlRecord withCredentials(String newUsername, String newPassword) {
    return new UrlRecord(scheme, newUsername, newPassword, host, port, path, query, fragment);
  }

  /** A copy that is fit for a message or a request, as it has no user name or password. */
  public UrlRecord withoutCredentials() {
    return withCredentials("", "");
  }

  /** The path and the query, as the first line of a request has them. */
  public String pathAndQuery() {
    return query == null ? path : path + "?" + query;
  }

  UrlRecord withServer(String newScheme, @Nullable String newHost, int newPort) {
    int kept = newPort == Schemes.defaultPort(newScheme) ? NO_PORT : newPort;
    return new UrlRecord(newScheme, username, password, newHost, kept, path, query, fragment);
  }

  UrlRecord withPath(String newPath) {
    return new UrlRecord(scheme, username, password, host, port, newPath, query, fragment);
  }

  /**
   * The URL of the root of this one's <a
   * href="https://url.spec.whatwg.org/#concept-url-origin">origin</a>, or null if that is opaque.
   */
  public @Nullable UrlRecord originRoot() {
    if (scheme.equals("blob")) {
      UrlRecord creator = parse(path);
      return creator != null && creator.isHttp() ? creator.originRoot() : null;
    }
    return Schemes.defaultPort(scheme) == NO_PORT
        ? null
        : new UrlRecord(scheme, "", "", host, port, "", null, null);
  }

  /**
   * The URL as a {@link URI}, with the characters escaped that only URLs allow.
   *
   * @throws IllegalArgumentException if it cannot be one even so
   */
  public URI toUri() {
    UrlRecord escaped =
        new UrlRecord(
            scheme,
            PercentEncoding.escapeForUri(username),
            PercentEncoding.escapeForUri(password),
            host,
            port,
            PercentEncoding.escapeForUri(path),
            query == null ? null : PercentEncoding.escapeForUri(query),
            fragment == null ? null : PercentEncoding.escapeForUri(fragment));
    return URI.create(escaped.href());
  }

  /** The <a href="https://url.spec.whatwg.org/#concept-url-serializer">serialization</a>. */
  public String href() {
    StringBuilder out = new StringBuilder(64).append(scheme).append(':');
    if (host != null) {
      out.append("//");
      if (hasCredentials()) {
        out.append(username).append(password.isEmpty() ? "" : ":").append(password).append('@');
      }
      out.append(host);
      if (port != NO_PORT) {
        out.append(':').append(port);
      }
    } else if (path.startsWith("//")) {
      // Keeps the first segment from being read back as a host.
      out.append("/.");
    }
    out.append(path);
    if (query != null) {
      out.append('?').append(query);
    }
    if (fragment != null) {
      out.append('#').append(fragment);
    }
    return out.toString();
  }

  @Override
  public String toString() {
    return href();
  }
}
