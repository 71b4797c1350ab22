package dev.pollard.webapi.xhr;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.xml.XmlParser;
import dev.pollard.dom.internal.xml.XmlWriter;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.SniffedEncoding;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.parser.HtmlParser;
import dev.pollard.html.internal.serializer.HtmlSerializer;
import dev.pollard.webapi.fetchapi.ExtractedBody;
import dev.pollard.webidl.DOMException;
import org.jspecify.annotations.Nullable;

/** Turns documents into bodies, and bodies into documents. */
final class XhrDocuments {

  private XhrDocuments() {}

  static ExtractedBody serialize(Document document) {
    return Tree.state(document).html
        ? ExtractedBody.ofText(HtmlSerializer.inner(document, null), "text/html")
        : ExtractedBody.ofText(XmlWriter.lenient(document), "application/xml");
  }

  /** A document in which nothing runs or loads, or null for XML that is not well-formed. */
  static @Nullable Document parse(
      Environment environment, FetchResponse response, MimeType type, @Nullable Encoding given) {
    Document document =
        type.isHtml() ? new HTMLDocument(new DocumentState(true)) : XmlParser.newDocument();
    DocumentState state = Tree.state(document);
    state.global = environment;
    state.contentType = type.essence();
    DocumentURLs.setUrl(document, response.url().withFragment(null));
    byte[] body = response.body();
    ParseLimits limits = environment.options().getParseOptions().getLimits();
    if (type.isHtml()) {
      Encoding encoding = SniffedEncoding.ofHtml(body, given, Encoding.UTF_8).encoding();
      state.encoding = encoding.getName();
      new HtmlParser(document, ParseOptions.builder().limits(limits).build())
          .parseAll(encoding.decode(body));
      return document;
    }
    Encoding encoding = SniffedEncoding.ofXml(body, given);
    state.encoding = encoding.getName();
    try {
      XmlParser.parse(document, encoding.decode(body), limits.getXml());
      return document;
    } catch (DOMException e) {
      return null;
    }
  }
}
