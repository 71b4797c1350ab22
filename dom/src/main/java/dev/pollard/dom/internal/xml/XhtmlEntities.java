package dev.pollard.dom.internal.xml;

import dev.pollard.dom.internal.HtmlSupport;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
  private static final Pattern REFERENCE = Pattern.compile("&([a-zA-Z][a-zA-Z0-9]{1,31});");

  private XhtmlEntities() {}

  /** A DTD with just the entities that the source uses, as parsing all 2,125 would be slow. */
  static String declarations(@Nullable String publicId, String source) {
    if (publicId == null || !PUBLIC_IDS.contains(publicId)) {
      return "";
    }
    StringBuilder dtd = new StringBuilder();
    Set<String> declared = new HashSet<>(Set.of("amp", "lt", "gt", "quot", "apos"));
    for (Matcher reference = REFERENCE.matcher(source); reference.find(); ) {
      String name = reference.group(1);
      String value = declared.contains(name) ? null : HtmlSupport.get().namedCharacter(name);
      if (value != null) {
        declared.add(name);
        dtd.append("<!ENTITY ").append(name).append(" \"");
        // Escaped twice, so that &LT; is still text when the entity is expanded.
        value.codePoints().forEach(c -> dtd.append("&#38;#").append(c).append(';'));
        dtd.append("\">");
      }
    }
    return dtd.toString();
  }
}
