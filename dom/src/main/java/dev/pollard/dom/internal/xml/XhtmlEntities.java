package dev.pollard.dom.internal.xml;

import java.util.Set;

/**
 * Stands in for <a href="https://html.spec.whatwg.org/#parsing-xhtml-documents">the DTDs</a> that
 * declare HTML's named character references.
 */
final class XhtmlEntities {
  private static final Set<String> PUBLIC_IDS =
      Set.of(
          "-//W3C//DTD XHTML 1.0 Transitional//EN",
          "-//W3C//DTD XHTML 1.1//EN",
          "-//W3C//DTD XHTML 1.0 Strict//EN",
          "-//W3C//DTD XHTML 1.0 Frameset//EN",
          "-//W3C//DTD XHTML Basic 1.0//EN",
          "-//W3C//DTD XHTML 1.1 plus MathML 2.0//EN",
          "-//W3C//DTD XHTML 1.1 plus MathML 2.0 plus SVG 1.1//EN",
          "-//W3C//DTD MathML 2.0//EN",
          "-//WAPFORUM//DTD XHTML Mobile 1.0//EN",
          "-//WAPFORUM//DTD XHTML Mobile 1.1//EN",
          "-//WAPFORUM//DTD XHTML Mobile 1.2//EN");

  private XhtmlEntities() {}

  static boolean areDeclaredBy(String publicId) {
    return PUBLIC_IDS.contains(publicId);
  }
}
