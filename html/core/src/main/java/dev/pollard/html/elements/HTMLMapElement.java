package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.webidl.internal.SparseField;

/** {@code <map>}: the links on an image. */
public final class HTMLMapElement extends HTMLMapElementReflection {
  private static final SparseField<HTMLMapElement, HTMLCollection<HTMLAreaElement>> AREAS =
      new SparseField<>();

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLMapElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The {@code <area>} elements inside, live. */
  public HTMLCollection<HTMLAreaElement> getAreas() {
    return AREAS.getOrCreate(this, map -> map.getElementsByType(HTMLAreaElement.class));
  }
}
