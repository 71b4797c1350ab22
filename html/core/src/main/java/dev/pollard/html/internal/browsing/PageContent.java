package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.xml.XmlParser;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.internal.elements.HtmlModule;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.SniffedEncoding;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.parser.DecodedHtml;
import dev.pollard.html.internal.scripts.ScriptedParser;
import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a navigation brought, and the kind of document that it makes. */
final class PageContent {
  enum Kind {
    BLANK,
    HTML,
    XML,
    TEXT,
    IMAGE,
    MEDIA,
    DOWNLOAD
  }

  private static final String HTML_TYPE = "text/html";

  /** What a frame shows when its page cannot be loaded: nothing, with an origin of its own. */
  static final PageContent ERROR_PAGE = new PageContent(Kind.BLANK, HTML_TYPE, null, null);

  static final PageContent BLANK = new PageContent(Kind.BLANK, HTML_TYPE, null, null);

  private final Kind kind;
  private final String contentType;
  private final @Nullable String markup;
  private final @Nullable FetchResponse response;

  /** What brings the rest, if the response is only the start of the page. */
  private @Nullable PageTransfer rest;

  private PageContent(
      Kind kind, String contentType, @Nullable String markup, @Nullable FetchResponse response) {
    this.kind = kind;
    this.contentType = contentType;
    this.markup = markup;
    this.response = response;
  }

  static PageContent of(PageSource source, @Nullable FetchResponse response) {
    if (response == null) {
      return source.markup() == null
          ? BLANK
          : new PageContent(Kind.HTML, HTML_TYPE, source.markup(), null);
    }
    return of(response);
  }

  static PageContent of(FetchResponse response) {
    MimeType type = response.mimeType();
    boolean unnamedFile =
        type != null
            && type.essence().equals("application/octet-stream")
            && response.url().scheme().equals("file");
    if (type == null || unnamedFile || type.essence().endsWith("/unknown")) {
      type = sniff(response);
    }
    String disposition =
        Objects.requireNonNullElse(response.headers().get("Content-Disposition"), "");
    Kind kind =
        Ascii.startsWithIgnoreCase(disposition, "attachment", 0) ? Kind.DOWNLOAD : kindOf(type);
    return new PageContent(kind, type.essence(), null, response);
  }

  // Shortcut: browsers look for one of seventeen tags here. Any tag will do for a page.
  private static MimeType sniff(FetchResponse response) {
    byte[] start = Arrays.copyOf(response.body(), Math.min(response.body().length, 1024));
    String text = Ascii.strip(Encoding.UTF_8.decode(start));
    boolean noSniff = response.headers().has("X-Content-Type-Options");
    return MimeType.of(
        !noSniff && (text.isEmpty() || text.startsWith("<")) ? HTML_TYPE : "text/plain");
  }

  private static Kind kindOf(MimeType type) {
    if (type.isHtml()) {
      return Kind.HTML;
    }
    if (type.isXml()) {
      return Kind.XML;
    }
    return switch (type.essence().substring(0, type.essence().indexOf('/'))) {
      case "text" -> Kind.TEXT;
      case "image" -> Kind.IMAGE;
      case "audio", "video" -> Kind.MEDIA;
      default -> type.isJavaScript() || type.isJson() ? Kind.TEXT : Kind.DOWNLOAD;
    };
  }

  boolean isHtml() {
    return kind == Kind.HTML;
  }

  void continueWith(PageTransfer transfer) {
    rest = transfer;
  }

  boolean isDownload() {
    return kind == Kind.DOWNLOAD;
  }

  String contentType() {
    return contentType;
  }

  @Nullable FetchResponse response() {
    return response;
  }

  Document newDocument() {
    HtmlModule.install();
    Document document =
        kind == Kind.XML ? XmlParser.newDocument() : HtmlSupport.get().createHtmlDocument();
    Tree.state(document).contentType = contentType;
    return document;
  }

  /**
   * Fills the page's document, and returns a parser for what is left to do.
   *
   * @param inherited the encoding of a parent of the same origin
   */
  ScriptedParser begin(Page page, @Nullable Encoding inherited) {
    Document document = page.document();
    if (markup != null) {
      return ScriptedParser.ofHtml(document, markup);
    }
    if (response == null) {
      buildBlank(document);
      return ScriptedParser.ofNothing(document);
    }
    page.load().responseEnded(response);
    byte[] bytes = response.body();
    Encoding given = response.encoding();
    switch (kind) {
      case HTML -> {
        ParseLimits limits = ScriptedParser.optionsFor(document).getLimits();
        if (rest != null) {
          return rest.parse(
              page, start -> DecodedHtml.decode(start, given, inherited, limits).encoding());
        }
        DecodedHtml decoded = DecodedHtml.decode(bytes, given, inherited, limits);
        Tree.state(document).encoding = decoded.encoding().getName();
        return ScriptedParser.ofHtml(document, decoded.text());
      }
      case XML -> {
        return ScriptedParser.ofXml(
            document, decode(document, bytes, SniffedEncoding.ofXml(bytes, given)));
      }
      case TEXT -> {
        String text = decode(document, bytes, SniffedEncoding.ofText(bytes, given));
        show(document, "pre")
            .setTextContent(text.replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\uFFFD'));
      }
      default ->
          show(document, kind == Kind.IMAGE ? "img" : "video")
              .setAttribute("src", document.getURL());
    }
    return ScriptedParser.ofNothing(document);
  }

  private static String decode(Document document, byte[] bytes, Encoding encoding) {
    Tree.state(document).encoding = encoding.getName();
    return encoding.decode(bytes);
  }

  static void buildBlank(Document document) {
    Tree.state(document).mode = DocumentState.Mode.QUIRKS;
    buildSkeleton(document);
  }

  private static Element show(Document document, String localName) {
    return buildSkeleton(document).appendChild(document.createElement(localName));
  }

  private static Element buildSkeleton(Document document) {
    Element root = document.appendChild(document.createElement("html"));
    root.appendChild(document.createElement("head"));
    return root.appendChild(document.createElement("body"));
  }
}
