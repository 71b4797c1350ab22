package dev.pollard.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an input is written in. */
enum Syntax {
  HTML("text/html"),
  XML("application/xml"),
  XHTML("application/xhtml+xml"),
  SVG("image/svg+xml");

  /** How much of an input is looked at. */
  static final int HEAD_LENGTH = 4096;

  /** Its groups are an XML declaration, if there is one, and the root element's local name. */
  private static final Pattern PROLOG =
      Pattern.compile(
          "[^<]{0,3}\\s*+(<\\?xml\\s)?(?:(?<=xml\\s)[^>]*+>)?"
              + "(?>\\s++|<\\?[^>]*+>|<!--.*?-->|<!(?i:doctype)\\s++(?!(?i:html))[^>\\[]*+(?:\\[.*?])?\\s*+>){0,32}+"
              + "<(?:[-\\w]+:)?([^\\s/>!?]+)",
          Pattern.DOTALL);

  private static final Set<String> FEED_ROOTS =
      Set.of("rss", "feed", "RDF", "urlset", "sitemapindex", "opml");

  /** An XML declaration before one of these is a common decoration of HTML. */
  private static final Set<String> HTML_ROOTS =
      Set.of("html", "head", "meta", "body", "div", "p", "span", "table", "ul");

  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "PK\3\4", "a zip archive",
          "%PDF-", "a PDF file",
          "BZh91AY&SY", "compressed with bzip2",
          "\u00FD7zXZ\0", "compressed with xz",
          "(\u00B5/\u00FD", "compressed with zstd");

  final String mimeType;

  Syntax(String mimeType) {
    this.mimeType = mimeType;
  }

  /** By the name's extension if that is one of XML, and otherwise by how the input starts. */
  static Syntax of(String name, byte[] head) throws IOException {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    for (Map.Entry<String, String> format : OTHER_FORMATS.entrySet()) {
      if (start.startsWith(format.getKey())) {
        throw new IOException("this is " + format.getValue() + ", not HTML or XML");
      }
    }
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return switch (plain.substring(plain.lastIndexOf('.') + 1)) {
      case "xml", "rss", "atom" -> XML;
      case "xhtml", "xht" -> XHTML;
      case "svg", "svgz" -> SVG;
      case "html", "htm" -> looksLikeXml(start, false) ? XML : HTML;
      default -> looksLikeXml(start, true) ? XML : HTML;
    };
  }

  private static boolean looksLikeXml(String start, boolean trustsDeclaration) {
    // Without its zero bytes, UTF-16 reads as ASCII.
    Matcher prolog = PROLOG.matcher(start.replace("\0", ""));
    return prolog.lookingAt()
        && (FEED_ROOTS.contains(prolog.group(2))
            || (trustsDeclaration
                && prolog.group(1) != null
                && !HTML_ROOTS.contains(prolog.group(2).toLowerCase(Locale.ROOT))));
  }
}
