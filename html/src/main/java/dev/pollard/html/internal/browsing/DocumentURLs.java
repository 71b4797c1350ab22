package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.elements.Revealing;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.PercentEncoding;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Slot;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The URL, base URL and origin of a document, whether or not a window shows it. */
public final class DocumentURLs {
  private static final Slot<DocumentURLs> SLOT = new Slot<>();

  private final Document document;

  /** The very string that {@link #url} was parsed from. */
  private String href = "";

  private UrlRecord url = UrlRecord.ABOUT_BLANK;

  /** Null when it has to be looked for again. */
  private @Nullable UrlRecord base;

  private @Nullable UrlRecord creatorBase;
  private @Nullable Origin origin;
  private @Nullable Element target;

  private DocumentURLs(Document document) {
    this.document = document;
  }

  @SuppressWarnings("ReferenceEquality") // An equal string only costs parsing it again.
  private static DocumentURLs of(Document document) {
    DocumentURLs urls = SLOT.getOrCreate(document, DocumentURLs::new);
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
    DocumentURLs urls = SLOT.getOrCreate(document, DocumentURLs::new);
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
  public static void baseChanged(Document document) {
    DocumentURLs urls = SLOT.get(document);
    if (urls != null) {
      urls.base = null;
    }
  }

  private UrlRecord findBase() {
    UrlRecord fallback = fallbackBase(document);
    Element first =
        Traversal.find(document, e -> Tree.is(e, "base") && Tree.hasAttribute(e, "href"));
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

  /** The origin of the window that shows or made the document, or else that of its URL. */
  public static Origin origin(Document document) {
    if (Tree.state(document).global instanceof Environment environment) {
      return environment.origin();
    }
    DocumentURLs urls = of(document);
    if (urls.origin == null) {
      urls.origin = Origin.of(urls.href);
    }
    return urls.origin;
  }

  /** The element that {@code :target} matches. */
  public static @Nullable Element target(Document document) {
    DocumentURLs urls = SLOT.get(document);
    return urls == null ? null : urls.target;
  }

  /** Makes the element that the URL's fragment indicates the target. */
  static void updateTarget(Document document) {
    DocumentURLs urls = of(document);
    String fragment = urls.url.fragment();
    Element found = fragment == null ? null : findIndicated(document, fragment);
    if (fragment != null && found == null) {
      found = findIndicated(document, PercentEncoding.decodeToString(fragment));
    }
    urls.target = found;
    if (found != null) {
      Revealing.reveal(found);
    }
  }

  private static @Nullable Element findIndicated(Document document, String name) {
    Element byId = document.getElementById(name);
    return byId != null || name.isEmpty()
        ? byId
        : Traversal.find(document, e -> Tree.is(e, "a") && name.equals(Tree.attribute(e, "name")));
  }

  static void setCreatorBase(Document document, @Nullable UrlRecord creatorBase) {
    of(document).creatorBase = creatorBase;
    baseChanged(document);
  }
}
