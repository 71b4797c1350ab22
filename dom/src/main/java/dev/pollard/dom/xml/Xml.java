package dev.pollard.dom.xml;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementStream;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.ForwardMatcher;
import dev.pollard.dom.internal.xml.PiecewiseXml;
import dev.pollard.dom.internal.xml.XmlDecoder;
import dev.pollard.dom.internal.xml.XmlParser;
import dev.pollard.dom.internal.xml.XmlWriter;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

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
 * that goes past a limit of {@link XmlLimits} a {@code QuotaExceededError}. {@link
 * XmlOptions.Builder#lenient} reads sloppy XML too. Files and streams may be gzip.
 */
public final class Xml {
  private Xml() {}

  /** Parses text. An encoding that it declares is ignored. */
  public static Document parse(String xml) {
    return parse(xml, XmlLimits.DEFAULT);
  }

  /** Parses text, within the given limits. */
  public static Document parse(String xml, XmlLimits limits) {
    return parse(xml, within(limits));
  }

  /** Parses text, with options. */
  public static Document parse(String xml, XmlOptions options) {
    return parse(new StringReader(xml), options);
  }

  /** Parses a file, in the encoding that it declares or else in UTF-8. */
  public static Document parse(Path file) throws IOException {
    return parse(file, XmlLimits.DEFAULT);
  }

  /** Parses a file, within the given limits. */
  public static Document parse(Path file, XmlLimits limits) throws IOException {
    return parse(file, within(limits));
  }

  /** Parses a file, with options. */
  public static Document parse(Path file, XmlOptions options) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in, options);
    }
  }

  /** Parses bytes, as those of a file. The stream is left open. */
  public static Document parse(InputStream in) throws IOException {
    return parse(in, XmlLimits.DEFAULT);
  }

  /** Parses bytes, within the given limits. The stream is left open. */
  public static Document parse(InputStream in, XmlLimits limits) throws IOException {
    return parse(in, within(limits));
  }

  /** Parses bytes, with options. The stream is left open. */
  public static Document parse(InputStream in, XmlOptions options) throws IOException {
    try {
      return parse(decode(in, options, options.getLimits().getMaxInputLength()), options);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Reads the elements that match from a file of any size, and keeps nothing else. They come in
   * document order, complete, and taken out of their ancestors. Close the stream, which closes the
   * file; a failure to read is an {@link UncheckedIOException}.
   *
   * @param selectors as for {@link ParentNode#select}
   * @throws DOMException {@code NotSupportedError} for a selector that depends on what comes after
   *     an element, such as {@code :last-child}
   */
  public static Stream<Element> stream(Path file, String selectors) throws IOException {
    return stream(file, selectors, XmlOptions.DEFAULT);
  }

  /** As {@link #stream(Path, String)}. The limits on length and nodes apply to each match. */
  public static Stream<Element> stream(Path file, String selectors, XmlOptions options)
      throws IOException {
    return ElementStream.ofFile(file, in -> stream(in, selectors, options));
  }

  /** As {@link #stream(Path, String)}, for bytes. The input is left open. */
  public static Stream<Element> stream(InputStream in, String selectors) throws IOException {
    return stream(in, selectors, XmlOptions.DEFAULT);
  }

  /** As {@link #stream(Path, String, XmlOptions)}, for bytes. The input is left open. */
  public static Stream<Element> stream(InputStream in, String selectors, XmlOptions options)
      throws IOException {
    ForwardMatcher matcher = ForwardMatcher.compile(selectors);
    Reader text = decode(in, options, Long.MAX_VALUE);
    return ElementStream.of(
        new PiecewiseXml(newDocument(options), text, options.getLimits(), options.getLenient()),
        matcher);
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

  private static XmlOptions within(XmlLimits limits) {
    return XmlOptions.builder().limits(limits).build();
  }

  private static Reader decode(InputStream in, XmlOptions options, long maxBytes)
      throws IOException {
    String charset = options.getCharset();
    return new XmlDecoder(
        in, charset == null ? null : Charset.forName(charset), maxBytes, options.getLenient());
  }

  private static Document parse(Reader text, XmlOptions options) {
    Document document = newDocument(options);
    XmlParser.parse(document, text, options.getLimits(), options.getLenient());
    return document;
  }

  private static Document newDocument(XmlOptions options) {
    Document document = XmlParser.newDocument();
    DocumentState state = Tree.state(document);
    state.url = Objects.requireNonNullElse(options.getUrl(), state.url);
    return document;
  }
}
