package dev.pollard.cli;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Gzip;
import dev.pollard.dom.xml.Xml;
import dev.pollard.dom.xml.XmlOptions;
import dev.pollard.html.Html;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.net.ResourceResponse;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bytes of one input, unpacked, with the syntax and the options to parse them by. */
final class Content implements Closeable {
  private static final Pattern MIME_HEADER = Pattern.compile("[A-Za-z][-\\w]*:");

  private final PushbackInputStream in;
  private final Arguments arguments;
  private final @Nullable String url;
  private final @Nullable String charset;
  private final Syntax syntax;
  private final boolean mayBeArchive;

  /**
   * Looks at the start of the input.
   *
   * @param name a file's name, for its extension
   * @param url the URL that the input stands for
   */
  Content(InputStream source, String name, @Nullable String url, Arguments arguments)
      throws IOException {
    this.arguments = arguments;
    this.url = url;
    this.charset = arguments.value(Flag.CHARSET);
    // A BufferedInputStream would ask how much is available, which fails for a named pipe.
    this.in = new PushbackInputStream(Gzip.unpacked(source), Syntax.HEAD_LENGTH);
    byte[] head = in.readNBytes(Syntax.HEAD_LENGTH);
    in.unread(head);
    this.mayBeArchive =
        MIME_HEADER.matcher(new String(head, StandardCharsets.ISO_8859_1)).lookingAt();
    Flag given = arguments.oneOf(Flag.XML, Flag.HTML);
    Syntax found = Syntax.of(name, head);
    if (given == Flag.HTML || (given == null && arguments.command().writesHtml())) {
      this.syntax = Syntax.HTML;
    } else {
      this.syntax = given == Flag.XML && found == Syntax.HTML ? Syntax.XML : found;
    }
  }

  boolean isXml() {
    return syntax != Syntax.HTML;
  }

  Document parse() throws IOException {
    return isXml() ? Xml.parse(in, xmlOptions()) : Html.parse(in, htmlOptions());
  }

  Stream<Element> stream(String selector) throws IOException {
    return isXml()
        ? Xml.stream(in, selector, xmlOptions())
        : Html.stream(in, selector, htmlOptions());
  }

  /**
   * The input as a response for a window. That reads neither MHTML nor sloppy XML, so those are
   * parsed here and written out again.
   */
  ResourceResponse toResponse() throws IOException {
    if (isXml() ? arguments.has(Flag.LENIENT) : mayBeArchive) {
      return ResourceResponse.of(
          syntax.mimeType + ";charset=utf-8",
          Reports.markup(parse(), false).getBytes(StandardCharsets.UTF_8));
    }
    int limit = ParseLimits.DEFAULT.getMaxInputLength();
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new IOException("longer than the limit of " + limit + " bytes");
    }
    return ResourceResponse.of(
        charset == null ? syntax.mimeType : syntax.mimeType + ";charset=" + charset.strip(), bytes);
  }

  private ParseOptions htmlOptions() {
    ParseOptions.Builder options =
        ParseOptions.builder().preserveSource(arguments.command() == Subcommand.INLINE_STYLES);
    // An archive knows where its page came from, which a file's own URL must not hide.
    if (url != null && !(mayBeArchive && url.startsWith("file:"))) {
      options.url(url);
    }
    return (charset == null ? options : options.charset(charset)).build();
  }

  private XmlOptions xmlOptions() {
    XmlOptions.Builder options = XmlOptions.builder().lenient(arguments.has(Flag.LENIENT));
    if (url != null) {
      options.url(url);
    }
    // The label is one of the web's, and Java knows the encoding by its standard name.
    String encoding = htmlOptions().getCharset();
    return (encoding == null ? options : options.charset(Charset.forName(encoding))).build();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
