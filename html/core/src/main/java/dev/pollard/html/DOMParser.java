package dev.pollard.html;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.xml.XmlParser;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.parser.HtmlParser;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;
import java.util.Set;

/**
 * Parses a string as a browser's {@code DOMParser} does: no script runs, nothing loads, and XML
 * that is not well-formed gives a document with a {@code <parsererror>} root. {@link Html} and
 * {@link dev.pollard.dom.xml.Xml} take options and bytes too.
 */
public final class DOMParser extends PlatformObject {
  private static final Set<String> XML_TYPES =
      Set.of("text/xml", "application/xml", "application/xhtml+xml", "image/svg+xml");

  private final ParseLimits limits;

  /** Makes a parser with the default limits. It can be used any number of times. */
  public DOMParser() {
    this(ParseLimits.DEFAULT);
  }

  /** Makes a parser that keeps to the limits. */
  public DOMParser(ParseLimits limits) {
    this.limits = Objects.requireNonNull(limits, "limits");
  }

  /**
   * Parses a whole document.
   *
   * @param type {@code text/html}, {@code text/xml}, {@code application/xml}, {@code
   *     application/xhtml+xml} or {@code image/svg+xml}
   */
  public Document parseFromString(String markup, String type) {
    boolean html = type.equals("text/html");
    if (!html && !XML_TYPES.contains(type)) {
      throw new IllegalArgumentException(
          "parseFromString: \"" + type + "\" is not a type of HTML or XML");
    }
    Document document = html ? new HTMLDocument(new DocumentState(true)) : new Document();
    DocumentState state = Tree.state(document);
    state.contentType = type;
    state.global = TargetRules.GLOBAL.get(this);
    if (state.global instanceof Page page) {
      state.url = page.document().getURL();
    }
    if (html) {
      new HtmlParser(document, ParseOptions.builder().limits(limits).build()).parseAll(markup);
    } else {
      XmlParser.parseOrShowError(document, markup, limits.getXml());
    }
    return document;
  }
}
