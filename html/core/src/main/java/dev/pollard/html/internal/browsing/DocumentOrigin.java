package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;

/** The origin of a document, whether or not a window shows it. */
public final class DocumentOrigin {
  /** Kept, because an opaque origin equals only itself. */
  private static final SparseField<Document, Origin> WITHOUT_WINDOW = new SparseField<>();

  private DocumentOrigin() {}

  /** That of the window that shows or made the document, or else that of its URL. */
  public static Origin of(Document document) {
    return Tree.state(document).global instanceof Page page
        ? page.origin()
        : WITHOUT_WINDOW.getOrCreate(document, unused -> Origin.of(document.getURL()));
  }

  public static String getDomain(Document document) {
    return of(document).getHost();
  }

  /** Checks the value and changes nothing, as in browsers that keep each origin to itself. */
  public static void setDomain(Document document, String domain) {
    String host = getDomain(document);
    String wanted = Ascii.toLower(domain);
    boolean parentDomain = wanted.contains(".") && host.endsWith("." + wanted);
    Page page = Page.of(document);
    if (page != null && !page.sandbox().isEmpty()) {
      throw new DOMException("domain: the document is sandboxed", DOMException.SECURITY_ERROR);
    } else if (page == null || host.isEmpty() || !(host.equals(wanted) || parentDomain)) {
      throw new DOMException(
          "domain: \"" + domain + "\" is not a domain of this document",
          DOMException.SECURITY_ERROR);
    }
  }
}
