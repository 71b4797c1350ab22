package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.elements.Revealing;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.url.PercentEncoding;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** A document's <a href="https://html.spec.whatwg.org/#target-element">target element</a>. */
public final class TargetElement {
  private static final SparseField<Document, Element> OF_DOCUMENT = new SparseField<>();

  private TargetElement() {}

  /** The element that {@code :target} matches. */
  public static @Nullable Element of(Document document) {
    return OF_DOCUMENT.get(document);
  }

  /** Makes the element that the URL's fragment indicates the target. */
  static void update(Document document) {
    String fragment = DocumentURLs.url(document).fragment();
    Element found = fragment == null ? null : findIndicated(document, fragment);
    if (fragment != null && found == null) {
      found = findIndicated(document, PercentEncoding.decodeToString(fragment));
    }
    OF_DOCUMENT.set(document, found);
    if (found != null) {
      Revealing.reveal(found);
    }
  }

  /**
   * <a href="https://html.spec.whatwg.org/#scroll-to-the-fragment-identifier">Scrolls</a> to the
   * target, or to the top.
   */
  static void scrollToFragment(Document document) {
    String fragment = DocumentURLs.url(document).fragment();
    Element target = of(document);
    if (target != null) {
      Layouts.engine().ifPresent(engine -> engine.reveal(target, true));
    } else if (fragment != null
        && (fragment.isEmpty()
            || Ascii.equalsIgnoreCase(PercentEncoding.decodeToString(fragment), "top"))) {
      Layouts.engine().ifPresent(engine -> engine.scrollViewport(document, 0, 0));
    }
  }

  private static @Nullable Element findIndicated(Document document, String name) {
    Element byId = document.getElementById(name);
    return byId != null || name.isEmpty()
        ? byId
        : Traversal.find(document, e -> Tree.is(e, "a") && name.equals(Tree.attribute(e, "name")));
  }
}
