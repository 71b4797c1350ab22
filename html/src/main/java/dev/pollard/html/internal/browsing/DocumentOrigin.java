package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.webidl.internal.Slot;

/** The origin of a document, whether or not a window shows it. */
public final class DocumentOrigin {
  /** Kept, because an opaque origin equals only itself. */
  private static final Slot<Origin> WITHOUT_WINDOW = new Slot<>();

  private DocumentOrigin() {}

  /** That of the window that shows or made the document, or else that of its URL. */
  public static Origin of(Document document) {
    return Tree.state(document).global instanceof Environment page
        ? page.origin()
        : WITHOUT_WINDOW.getOrCreate(document, unused -> Origin.of(document.getURL()));
  }
}
