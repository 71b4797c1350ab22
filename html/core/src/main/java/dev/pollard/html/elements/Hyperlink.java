package dev.pollard.html.elements;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;

/**
 * The URL of an {@code <a>} or an {@code <area>}, and its parts. Without a valid URL the parts read
 * as empty, and setting one does nothing.
 */
public sealed interface Hyperlink permits HTMLAnchorElement, HTMLAreaElement {
  /** The {@code href} attribute as an absolute URL, or as it is written if it does not parse. */
  String getHref();

  /** Sets the {@code href} attribute. */
  void setHref(String href);

  /** The scheme, host and port. */
  default String getOrigin() {
    return get(UrlPart.ORIGIN);
  }

  /** The scheme and its colon. */
  default String getProtocol() {
    return get(UrlPart.PROTOCOL);
  }

  /** Rewrites {@code href} with another protocol. */
  default void setProtocol(String protocol) {
    set(UrlPart.PROTOCOL, protocol);
  }

  /** The user name. */
  default String getUsername() {
    return get(UrlPart.USERNAME);
  }

  /** Rewrites {@code href} with another username. */
  default void setUsername(String username) {
    set(UrlPart.USERNAME, username);
  }

  /** The password. */
  default String getPassword() {
    return get(UrlPart.PASSWORD);
  }

  /** Rewrites {@code href} with another password. */
  default void setPassword(String password) {
    set(UrlPart.PASSWORD, password);
  }

  /** The host, with the port if there is one. */
  default String getHost() {
    return get(UrlPart.HOST);
  }

  /** Rewrites {@code href} with another host. */
  default void setHost(String host) {
    set(UrlPart.HOST, host);
  }

  /** The host alone. */
  default String getHostname() {
    return get(UrlPart.HOSTNAME);
  }

  /** Rewrites {@code href} with another hostname. */
  default void setHostname(String hostname) {
    set(UrlPart.HOSTNAME, hostname);
  }

  /** The port, or the empty string for the scheme's default. */
  default String getPort() {
    return get(UrlPart.PORT);
  }

  /** Rewrites {@code href} with another port. */
  default void setPort(String port) {
    set(UrlPart.PORT, port);
  }

  /** The path. */
  default String getPathname() {
    return get(UrlPart.PATHNAME);
  }

  /** Rewrites {@code href} with another pathname. */
  default void setPathname(String pathname) {
    set(UrlPart.PATHNAME, pathname);
  }

  /** The query with its question mark, or the empty string. */
  default String getSearch() {
    return get(UrlPart.SEARCH);
  }

  /** Rewrites {@code href} with another search. */
  default void setSearch(String search) {
    set(UrlPart.SEARCH, search);
  }

  /** The fragment with its number sign, or the empty string. */
  default String getHash() {
    return get(UrlPart.HASH);
  }

  /** Rewrites {@code href} with another hash. */
  default void setHash(String hash) {
    set(UrlPart.HASH, hash);
  }

  private String get(UrlPart part) {
    UrlRecord url = Reflect.parseUrl((Element) this, "href");
    if (url == null) {
      return part == UrlPart.PROTOCOL ? ":" : "";
    }
    return part.get(url);
  }

  private void set(UrlPart part, String value) {
    UrlRecord url = Reflect.parseUrl((Element) this, "href");
    if (url != null) {
      setHref(part.set(url, value).href());
    }
  }
}
