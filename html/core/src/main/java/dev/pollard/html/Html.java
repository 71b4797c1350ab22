package dev.pollard.html;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementStream;
import dev.pollard.html.internal.elements.HtmlModule;
import dev.pollard.html.internal.inliner.StyleInliner;
import dev.pollard.html.internal.parser.FragmentParser;
import dev.pollard.html.internal.parser.SourcePositions;
import dev.pollard.html.internal.serializer.DocumentWriter;
import dev.pollard.html.internal.serializer.FileReplacement;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.sanitizer.Safelist;
import dev.pollard.html.sanitizer.Sanitizer;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses HTML into a live DOM as a browser does, and writes it out again. No script runs and
 * nothing is loaded; for that, open a {@code dev.pollard.html.window.Window}.
 *
 * <pre>{@code
 * Document doc = Html.parse("<ul><li class=todo>Milk</ul>");
 * doc.querySelector("li").getClassList().remove("todo");
 * String page = Html.serialize(doc);
 * }</pre>
 *
 * <p>Any markup parses. Only input past the {@link ParseLimits} is refused.
 */
public final class Html {
  static {
    HtmlModule.install();
  }

  private Html() {}

  /**
   * Parses a page. Missing {@code <html>}, {@code <head>} and {@code <body>} elements are added.
   */
  public static HTMLDocument parse(String markup) {
    return parse(markup, ParseOptions.DEFAULT);
  }

  /** Parses a page. A byte-order mark that a decoder left at its start is dropped. */
  public static HTMLDocument parse(String markup, ParseOptions options) {
    return Parsing.parse(markup, options);
  }

  /**
   * Parses bytes in the encoding that their byte-order mark or {@code <meta>} gives. With neither,
   * they are UTF-8 if they are valid as that and not all ASCII. Otherwise a legacy encoding is
   * detected from the text, and windows-1252 is the default.
   */
  public static HTMLDocument parse(byte[] bytes) {
    return parse(bytes, ParseOptions.DEFAULT);
  }

  /** As {@link #parse(byte[])}, with options. */
  public static HTMLDocument parse(byte[] bytes, ParseOptions options) {
    return Parsing.parse(bytes, options.encoding(), options.getUrl(), options);
  }

  /**
   * Parses a response's body. The charset in its headers wins over a {@code <meta>}. To fetch and
   * parse in one call, use {@link PageRequest}.
   */
  public static HTMLDocument parse(ResourceResponse response) {
    return parse(response, ParseOptions.DEFAULT);
  }

  /** As {@link #parse(ResourceResponse)}, with options, whose charset wins over the headers. */
  public static HTMLDocument parse(ResourceResponse response, ParseOptions options) {
    return FetchedPage.parse(response, options);
  }

  /**
   * Parses a file's {@linkplain #parse(byte[]) bytes}, unpacked if it is gzip or MHTML. The
   * document's URL is the file's, or the one that an MHTML archive was saved from.
   */
  public static HTMLDocument parse(Path file) throws IOException {
    return parse(file, ParseOptions.DEFAULT);
  }

  /** As {@link #parse(Path)}, with options. */
  public static HTMLDocument parse(Path file, ParseOptions options) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Parsing.parse(in, UrlRecord.of(file).href(), options);
    }
  }

  /**
   * Reads the stream to its end and parses it as {@linkplain #parse(Path) a file}. It stays open.
   */
  public static HTMLDocument parse(InputStream in) throws IOException {
    return parse(in, ParseOptions.DEFAULT);
  }

  /** As {@link #parse(InputStream)}, with options. */
  public static HTMLDocument parse(InputStream in, ParseOptions options) throws IOException {
    return Parsing.parse(in, null, options);
  }

  /**
   * Reads the elements that match from a file of any size, and keeps nothing else. They come in
   * document order, complete, and taken out of their ancestors. Close the stream, which closes the
   * file; a failure to read is an {@link UncheckedIOException}.
   *
   * <pre>{@code
   * try (Stream<Element> rows = Html.stream(file, "table.prices tr")) {
   *   rows.limit(10).forEach(row -> System.out.println(row.select("td").eachText()));
   * }
   * }</pre>
   *
   * @param selectors as for {@link ParentNode#select}
   * @throws DOMException {@code NotSupportedError} for a selector that depends on what comes after
   *     an element, such as {@code :last-child}
   */
  public static Stream<Element> stream(Path file, String selectors) throws IOException {
    return stream(file, selectors, ParseOptions.DEFAULT);
  }

  /**
   * As {@link #stream(Path, String)}. The limits on length and nodes apply to each match.
   *
   * @throws IllegalArgumentException if an option needs the whole input, as source positions do
   */
  public static Stream<Element> stream(Path file, String selectors, ParseOptions options)
      throws IOException {
    return ElementStream.ofFile(
        file, in -> Parsing.stream(in, UrlRecord.of(file).href(), selectors, options));
  }

  /** As {@link #stream(Path, String)}, for bytes. The input is left open. */
  public static Stream<Element> stream(InputStream in, String selectors) throws IOException {
    return stream(in, selectors, ParseOptions.DEFAULT);
  }

  /** As {@link #stream(Path, String, ParseOptions)}, for bytes. The input is left open. */
  public static Stream<Element> stream(InputStream in, String selectors, ParseOptions options)
      throws IOException {
    return Parsing.stream(in, null, selectors, options);
  }

  /** Parses a page and keeps what the standard's default {@link Sanitizer} allows of it. */
  public static HTMLDocument parseSanitized(String markup) {
    return parseSanitized(markup, new Sanitizer());
  }

  /** Parses a page and keeps what is safe and allowed, as {@code Document.parseHTML} does. */
  public static HTMLDocument parseSanitized(String markup, Sanitizer sanitizer) {
    HTMLDocument document =
        parse(
            markup,
            ParseOptions.builder().declarativeShadowRoots(sanitizer.allowsShadowRoots()).build());
    sanitizer.sanitize(document);
    return document;
  }

  /** Makes untrusted markup safe to put in a page, keeping {@link Safelist#BASIC} formatting. */
  public static String clean(String markup) {
    return clean(markup, Safelist.BASIC);
  }

  /** Makes untrusted markup safe to put in a page, keeping what the list allows. */
  public static String clean(String markup, Safelist safelist) {
    return safelist.clean(markup);
  }

  /**
   * The text as a browser shows it, with line breaks between blocks, and without scripts and hidden
   * elements. Unlike {@code innerText}, it is also right for a fragment, a clone or a removed
   * element.
   */
  public static String plainText(Node node) {
    return PlainText.of(node);
  }

  /**
   * Moves the rules of the document's {@code <style>} elements into {@code style} attributes, as
   * e-mail needs. Values stay as they were written. What cannot be inlined, such as {@code @media}
   * and {@code :hover}, stays in its sheet, and is made {@code !important} where it must be to go
   * on winning. Linked sheets, and a {@code <style data-embed>}, are not inlined.
   */
  public static void inlineStyles(Document document) {
    StyleInliner.inline(document);
  }

  /**
   * As {@link #inlineStyles(Document)}, from markup to markup, in which nothing else changes. Only
   * if misnested tags make that impossible is the page serialized afresh.
   */
  public static String inlineStyles(String markup) {
    Document document = parse(markup, ParseOptions.builder().preserveSource(true).build());
    inlineStyles(document);
    try {
      return serialize(document);
    } catch (DOMException e) {
      return serialize(document.cloneNode(true));
    }
  }

  /** Parses a piece of a page, as a {@code <template>} would: table rows may stand alone. */
  public static DocumentFragment parseFragment(String markup) {
    Document document = new HTMLDocument(new DocumentState(true));
    return FragmentParser.parse(document.createElement("template"), document, markup, false);
  }

  /**
   * Where the element's start tag was, or for an implied element the last start tag. Null unless it
   * was parsed with {@link ParseOptions.Builder#sourcePositions}.
   */
  public static @Nullable SourcePosition getSourcePosition(Element element) {
    return SourcePositions.of(element);
  }

  /**
   * The node as HTML in which text parses back as the same text. Unlike {@code outerHTML}, it takes
   * whole documents, keeps doctype identifiers and shadow trees, and checks what it writes.
   *
   * @throws DOMException {@code InvalidStateError}, naming the node, if HTML cannot represent some
   *     text, such as {@code </script>} in a script
   */
  public static String serialize(Node node) {
    return serialize(node, WriteOptions.DEFAULT);
  }

  /** As {@link #serialize(Node)}, with options. */
  public static String serialize(Node node, WriteOptions options) {
    return DocumentWriter.toText(node, options);
  }

  /** Streams what {@link #serialize(Node)} gives. If that refuses, nothing is written. */
  public static void serialize(Node node, Appendable out) throws IOException {
    serialize(node, out, WriteOptions.DEFAULT);
  }

  /** As {@link #serialize(Node, Appendable)}, with options. */
  public static void serialize(Node node, Appendable out, WriteOptions options) throws IOException {
    DocumentWriter.stream(node, options, out);
  }

  /**
   * Writes what {@link #serialize(Node)} gives as UTF-8, with any {@code <meta>} that names an
   * encoding corrected. The tree is not changed, and the stream stays open.
   */
  public static void write(Node node, OutputStream out) throws IOException {
    write(node, out, WriteOptions.DEFAULT);
  }

  /** As {@link #write(Node, OutputStream)}, in the options' charset. */
  public static void write(Node node, OutputStream out, WriteOptions options) throws IOException {
    out.write(DocumentWriter.toBytes(node, options, options.encoding()));
  }

  /**
   * As {@link #write(Node, OutputStream)}, to a file. A failure leaves an existing file as it was.
   */
  public static void write(Node node, Path file) throws IOException {
    write(node, file, WriteOptions.DEFAULT);
  }

  /** As {@link #write(Node, Path)}, in the options' charset. */
  public static void write(Node node, Path file, WriteOptions options) throws IOException {
    FileReplacement.write(file, DocumentWriter.toBytes(node, options, options.encoding()));
  }
}
