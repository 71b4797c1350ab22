package dev.pollard.html.internal.url;

import org.jspecify.annotations.Nullable;

/**
 * The scheme, host and port that the same-origin policy compares. Other URLs, such as {@code data:}
 * and {@code file:} ones, have an opaque origin, which equals only itself. Immutable.
 *
 * @see <a href="https://html.spec.whatwg.org/#concept-origin">HTML</a>
 */
public final class Origin {
  private final @Nullable UrlRecord root;

  private Origin(@Nullable UrlRecord root) {
    this.root = root;
  }

  /**
   * The origin of an absolute URL.
   *
   * @throws IllegalArgumentException if the text is no such URL
   */
  public static Origin of(String url) {
    return new Origin(UrlRecord.require("Origin.of", url, null).originRoot());
  }

  /** A new opaque origin. */
  public static Origin opaque() {
    return new Origin(null);
  }

  /** Whether this origin has no scheme, host and port, and so equals no other. */
  public boolean isOpaque() {
    return root == null;
  }

  /** The scheme without its colon; empty for an opaque origin. */
  public String getScheme() {
    return root == null ? "" : root.scheme();
  }

  /** The host without the port; empty for an opaque origin. */
  public String getHost() {
    return root == null ? "" : UrlPart.HOSTNAME.get(root);
  }

  /** Whether the other is the same origin. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (root != null && other instanceof Origin that && root.equals(that.root));
  }

  @Override
  public int hashCode() {
    return root == null ? System.identityHashCode(this) : root.hashCode();
  }

  /** The origin as in {@code https://example.com:8443}, or {@code "null"} if it is opaque. */
  @Override
  public String toString() {
    return String.valueOf(root);
  }
}
