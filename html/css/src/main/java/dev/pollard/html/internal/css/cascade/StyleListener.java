package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;

/** Hears which of a document's styles change. No method may change the tree or ask for a style. */
public interface StyleListener {
  /** Something has happened that may change styles at the next update. */
  default void stylesWillChange() {}

  /** The style of an element, or of a pseudo-element that was asked for, is another object now. */
  default void styleChanged(Element element) {}

  /** What the host shows has been rearranged, and the styles of all below it are forgotten. */
  default void flatTreeChanged(Element host) {}

  /** The rules of the document's own tree are others now, and styles are about to follow. */
  default void rulesChanged() {}
}
