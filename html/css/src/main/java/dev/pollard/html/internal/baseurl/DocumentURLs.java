package dev.pollard.html.internal.baseurl;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeOrder;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The URL and base URL of a document, whether or not a window shows it. */
public final class DocumentURLs {
  private static final SparseField<Document, DocumentURLs> OF_DOCUMENT = new SparseField<>();

  private final Document document;

  /** The very string that {@link #url} was parsed from. */
  private String href = "";

  private UrlRecord url = UrlRecord.ABOUT_BLANK;

  /** Null when it has to be looked for again. */
  private @Nullable UrlRecord base;

  /** The element that {@link #base} was read from, if any. */
  private @Nullable Element baseElement;

  private @Nullable UrlRecord creatorBase;

  private DocumentURLs(Document document) {
    this.document = document;
  }

  @SuppressWarnings("ReferenceEquality") // An equal string only costs parsing it again.
  private static DocumentURLs of(Document document) {
    DocumentURLs urls = OF_DOCUMENT.getOrCreate(document, DocumentURLs::new);
    if (urls.href != document.getURL()) {
      urls.url =
          Objects.requireNonNullElse(UrlRecord.parse(document.getURL()), UrlRecord.ABOUT_BLANK);
      urls.base = null;
      urls.href = document.getURL();
    }
    return urls;
  }

  public static UrlRecord url(Document document) {
    return of(document).url;
  }

  public static void setUrl(Document document, UrlRecord url) {
    DocumentURLs urls = OF_DOCUMENT.getOrCreate(document, DocumentURLs::new);
    urls.url = url;
    urls.base = null;
    urls.href = url.href();
    Tree.state(document).url = urls.href;
  }

  /** The <a href="https://html.spec.whatwg.org/#document-base-url">document base URL</a>. */
  public static UrlRecord base(Document document) {
    DocumentURLs urls = of(document);
    UrlRecord base = urls.base;
    if (base == null) {
      base = urls.findBase();
      urls.base = base;
    }
    return base;
  }

  /** The base URL that the document has without a {@code <base>}. */
  public static UrlRecord fallbackBase(Document document) {
    DocumentURLs urls = of(document);
    boolean inherits =
        urls.url.matchesAboutBlank() || urls.url.equalsIgnoringFragment(UrlRecord.ABOUT_SRCDOC);
    return inherits && urls.creatorBase != null ? urls.creatorBase : urls.url;
  }

  /** To be called when a {@code <base>} is inserted or removed, or its {@code href} changes. */
  public static void baseChanged(Element element) {
    DocumentURLs urls = OF_DOCUMENT.get(Tree.document(element));
    if (urls != null && urls.base != null && urls.dependsOn(element)) {
      urls.base = null;
    }
  }

  /** Whether the element was the first with an {@code href}, or may be now. */
  private boolean dependsOn(Element element) {
    return element == baseElement
        || (element.isConnected()
            && !Tree.isInShadowTree(element)
            && Tree.hasAttribute(element, "href")
            && (baseElement == null || TreeOrder.precedes(element, baseElement)));
  }

  private UrlRecord findBase() {
    UrlRecord fallback = fallbackBase(document);
    Element first =
        Traversal.find(document, e -> Tree.is(e, "base") && Tree.hasAttribute(e, "href"));
    baseElement = first;
    String given = first == null ? null : Tree.attribute(first, "href");
    UrlRecord parsed = given == null ? null : UrlRecord.parse(given, fallback, encoding(document));
    boolean usable =
        parsed != null && !parsed.scheme().equals("data") && !parsed.scheme().equals("javascript");
    return parsed != null && usable ? parsed : fallback;
  }

  /** Resolves a URL as the node's document does. Null if it is not valid. */
  public static @Nullable UrlRecord parse(Node node, String url) {
    Document document = Tree.document(node);
    return UrlRecord.parse(url, base(document), encoding(document));
  }

  /** As {@link #parse}, but throws the {@code SyntaxError} of the operation. */
  public static UrlRecord require(String operation, Node node, String url) {
    UrlRecord parsed = parse(node, url);
    if (parsed == null) {
      throw new DOMException(
          operation + ": \"" + url + "\" is not a valid URL at " + base(Tree.document(node)),
          DOMException.SYNTAX_ERROR);
    }
    return parsed;
  }

  public static Encoding encoding(Document document) {
    return Objects.requireNonNullElse(
        Encoding.forLabel(document.getCharacterSet()), Encoding.UTF_8);
  }

  /** Sets the base URL that an {@code about:blank} or {@code srcdoc} document inherits. */
  public static void setCreatorBase(Document document, @Nullable UrlRecord creatorBase) {
    DocumentURLs urls = of(document);
    urls.creatorBase = creatorBase;
    urls.base = null;
  }
}
