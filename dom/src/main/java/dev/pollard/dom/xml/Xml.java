package dev.pollard.dom.xml;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.xml.XmlParser;
import dev.pollard.dom.internal.xml.XmlWriter;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Parses and writes XML, XHTML and SVG.
 *
 * <pre>{@code
 * Document feed = Xml.parse("<feed><title>News</title></feed>");
 * feed.querySelector("title").setTextContent("Old news");
 * String text = Xml.serialize(feed);
 * }</pre>
 *
 * <p>Nothing but the input is ever read: no DTD and no external entity. Input that is not
 * well-formed gives a {@code SyntaxError} {@link DOMException} with its line and column, and input
 * that goes past a limit of {@link XmlLimits} a {@code QuotaExceededError}.
 */
public final class Xml {
  private Xml() {}

  /** Parses text. An encoding that it declares is ignored. */
  public static Document parse(String xml) {
    return parse(xml, XmlLimits.DEFAULT);
  }

  /** Parses text, within the given limits. */
  public static Document parse(String xml, XmlLimits limits) {
    Document document = XmlParser.newDocument();
    XmlParser.parse(document, xml, limits);
    return document;
  }

  /** Parses a file, in the encoding that it declares or else in UTF-8. */
  public static Document parse(Path file) throws IOException {
    return parse(file, XmlLimits.DEFAULT);
  }

  /** Parses a file, within the given limits. */
  public static Document parse(Path file, XmlLimits limits) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in, limits);
    }
  }

  /** Parses bytes, as those of a file. The stream is left open. */
  public static Document parse(InputStream in) throws IOException {
    return parse(in, XmlLimits.DEFAULT);
  }

  /** Parses bytes, within the given limits. The stream is left open. */
  public static Document parse(InputStream in, XmlLimits limits) throws IOException {
    return parse(XmlBytes.read(in, limits.getMaxInputLength()), limits);
  }

  /**
   * Writes the node as well-formed XML, with no declaration: store it as UTF-8.
   *
   * @throws DOMException {@code InvalidStateError} naming a node that XML cannot represent, such as
   *     a comment that holds {@code --}
   */
  public static String serialize(Node node) {
    Objects.requireNonNull(node, "node");
    return XmlWriter.outer("serialize", node);
  }
}
