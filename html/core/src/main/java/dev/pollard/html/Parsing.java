package dev.pollard.html;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementStream;
import dev.pollard.dom.internal.selectors.ForwardMatcher;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.parser.DecodedHtml;
import dev.pollard.html.internal.parser.HtmlParser;
import dev.pollard.html.internal.parser.PageBytes;
import dev.pollard.html.internal.parser.ParseErrors;
import dev.pollard.html.internal.parser.PiecewiseHtml;
import dev.pollard.html.internal.parser.Refusals;
import dev.pollard.html.internal.serializer.PreservedSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes each kind of input that {@link Html} accepts to the parser. */
final class Parsing {
  private Parsing() {}

  static HTMLDocument parse(String markup, ParseOptions options) {
    HTMLDocument document = newDocument(Encoding.UTF_8, options.getUrl());
    String text = markup.startsWith("\uFEFF") ? markup.substring(1) : markup;
    if (options.getPreserveSource()) {
      PreservedSource.parse(document, markup, options);
    } else {
      new HtmlParser(document, options).parseAll(text);
    }
    reportErrors(() -> text, options);
    return document;
  }

  static HTMLDocument parse(InputStream in, @Nullable String url, ParseOptions options)
      throws IOException {
    PageBytes page = PageBytes.open(in, options.encoding(), url, options);
    return parse(
        PageBytes.readAll(page.in(), options.getLimits()), page.encoding(), page.url(), options);
  }

  static HTMLDocument parse(
      byte[] bytes, @Nullable Encoding given, @Nullable String url, ParseOptions options) {
    if (bytes.length > options.getLimits().getMaxInputLength()) {
      throw Refusals.tooLong(options.getLimits());
    }
    DecodedHtml decoded = DecodedHtml.decode(bytes, given, null, options.getLimits());
    HTMLDocument document = newDocument(decoded.encoding(), url);
    if (options.getPreserveSource()) {
      PreservedSource.parse(document, bytes, decoded, options);
    } else if (options.getSourcePositions()) {
      // Columns count characters, so the parser must not read bytes.
      new HtmlParser(document, options).parseAll(decoded.text());
    } else {
      new HtmlParser(document, options).parseAll(decoded);
    }
    reportErrors(decoded::text, options);
    return document;
  }

  static Stream<Element> stream(
      InputStream in, @Nullable String url, String selectors, ParseOptions options)
      throws IOException {
    ForwardMatcher matcher = ForwardMatcher.compile(selectors);
    if (options.getPreserveSource()
        || options.getSourcePositions()
        || options.getErrorListener() != null) {
      throw new IllegalArgumentException(
          "stream: preserveSource, sourcePositions and onError need the whole input; use parse");
    }
    PageBytes page = PageBytes.open(in, options.encoding(), url, options);
    Document document = newDocument(Encoding.UTF_8, page.url());
    return ElementStream.of(
        new PiecewiseHtml(document, page.in(), page.encoding(), options), matcher);
  }

  private static HTMLDocument newDocument(Encoding encoding, @Nullable String url) {
    DocumentState state = new DocumentState(true);
    state.encoding = encoding.getName();
    state.url = url != null ? url : state.url;
    return new HTMLDocument(state);
  }

  private static void reportErrors(Supplier<String> markup, ParseOptions options) {
    Consumer<? super ParseError> listener = options.getErrorListener();
    if (listener != null) {
      ParseErrors.report(markup.get(), options, listener);
    }
  }
}
