package dev.pollard.dom;

import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.Traversal;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document's elements in an array, for a document that is searched again and again between
 * changes. Scanning it is several times as fast as following links past all the text nodes.
 */
final class ElementOrder {
  /** Held weakly, so that the array neither adds to a kept page nor keeps removed nodes alive. */
  private record Listing(long stamp, @Nullable WeakReference<Element[]> elements) {}

  private final Document document;

  // Threads that read an unchanging document may race here; each publishes a whole listing.
  private volatile @Nullable Listing listing;

  ElementOrder(Document document) {
    this.document = document;
  }

  /** The elements in tree order, or null for the first search since the tree changed. */
  Element @Nullable [] elements() {
    long stamp = document.state.generations.stamp(Generations.STRUCTURE);
    Listing last = listing;
    if (last == null || last.stamp() != stamp) {
      listing = new Listing(stamp, null);
      return null;
    }
    Element[] elements = last.elements() == null ? null : last.elements().get();
    if (elements == null) {
      elements = list();
      listing = new Listing(stamp, new WeakReference<>(elements));
    }
    return elements;
  }

  private Element[] list() {
    List<Element> elements = new ArrayList<>();
    for (Element e = document.getDocumentElement();
        e != null;
        e = Traversal.nextElement(e, document)) {
      elements.add(e);
    }
    return elements.toArray(new Element[0]);
  }
}
