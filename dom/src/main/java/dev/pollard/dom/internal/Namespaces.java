package dev.pollard.dom.internal;

import org.jspecify.annotations.Nullable;

/**
 * The namespaces that the web treats specially. Names are interned, so {@code ==} compares them.
 */
public final class Namespaces {
  public static final String HTML = "http://www.w3.org/1999/xhtml";
  public static final String SVG = "http://www.w3.org/2000/svg";
  public static final String MATHML = "http://www.w3.org/1998/Math/MathML";
  public static final String XLINK = "http://www.w3.org/1999/xlink";
  public static final String XML = "http://www.w3.org/XML/1998/namespace";
  public static final String XMLNS = "http://www.w3.org/2000/xmlns/";

  private Namespaces() {}

  /** The interned namespace, with null for the empty string too. */
  public static @Nullable String normalize(@Nullable String namespace) {
    return namespace == null || namespace.isEmpty() ? null : namespace.intern();
  }
}
