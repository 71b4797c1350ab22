package dev.pollard.html;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.html.internal.elements.HtmlModule;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.parser.DecodedHtml;
import dev.pollard.html.internal.parser.FragmentParser;
import dev.pollard.html.internal.parser.HtmlParser;
import dev.pollard.html.internal.parser.ParseErrors;
import dev.pollard.html.internal.parser.Refusals;
import dev.pollard.html.internal.parser.SourcePositions;
import dev.pollard.html.internal.serializer.DocumentWriter;
import dev.pollard.html.internal.serializer.FileReplacement;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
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
    return parse(
        markup.startsWith("\uFEFF") ? markup.substring(1) : markup,
        Encoding.UTF_8,
        options.getUrl(),
        options);
  }

  /**
   * Parses bytes in the encoding that their byte-order mark or {@code <meta>} gives. With neither,
   * they are UTF-8 if they are valid as that and not all ASCII, or else windows-1252.
   */
  public static HTMLDocument parse(byte[] bytes) {
    return parse(bytes, ParseOptions.DEFAULT);
  }

  /** As {@link #parse(byte[])}, with options. */
  public static HTMLDocument parse(byte[] bytes, ParseOptions options) {
    return parse(bytes, options.getUrl(), options);
  }

  /** Parses a file's {@linkplain #parse(byte[]) bytes}. The document's URL is the file's. */
  public static HTMLDocument parse(Path file) throws IOException {
    return parse(file, ParseOptions.DEFAULT);
  }

  /** As {@link #parse(Path)}, with options. */
  public static HTMLDocument parse(Path file, ParseOptions options) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(
          read(in, options),
          options.getUrl() != null ? options.getUrl() : UrlRecord.of(file).href(),
          options);
    }
  }

  /**
   * Reads the stream to its end and parses the {@linkplain #parse(byte[]) bytes}. It stays open.
   */
  public static HTMLDocument parse(InputStream in) throws IOException {
    return parse(in, ParseOptions.DEFAULT);
  }

  /** As {@link #parse(InputStream)}, with options. */
  public static HTMLDocument parse(InputStream in, ParseOptions options) throws IOException {
    return parse(read(in, options), options);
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

  private static byte[] read(InputStream in, ParseOptions options) throws IOException {
    byte[] bytes = in.readNBytes(options.getLimits().getMaxInputLength());
    if (bytes.length == options.getLimits().getMaxInputLength() && in.read() >= 0) {
      throw Refusals.tooLong(options.getLimits());
    }
    return bytes;
  }

  private static HTMLDocument parse(byte[] bytes, @Nullable String url, ParseOptions options) {
    if (bytes.length > options.getLimits().getMaxInputLength()) {
      throw Refusals.tooLong(options.getLimits());
    }
    DecodedHtml decoded = DecodedHtml.decode(bytes, options.encoding(), null, options.getLimits());
    return parse(decoded.text(), decoded.encoding(), url, options);
  }

  private static HTMLDocument parse(
      String markup, Encoding encoding, @Nullable String url, ParseOptions options) {
    DocumentState state = new DocumentState(true);
    state.encoding = encoding.getName();
    state.url = url != null ? url : state.url;
    HTMLDocument document = new HTMLDocument(state);
    new HtmlParser(document, options).parseAll(markup);
    Consumer<? super ParseError> listener = options.getErrorListener();
    if (listener != null) {
      ParseErrors.report(markup, options, listener);
    }
    return document;
  }
}
