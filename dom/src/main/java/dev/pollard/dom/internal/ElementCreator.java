package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/** Takes over the making of elements in a document that has custom elements. */
public interface ElementCreator {
  /** Runs a custom element's constructor now; null if the name has no definition. */
  @Nullable Element construct(Document document, ElementType type, @Nullable String is);

  /** Whether the element's definition forbids {@code attachShadow}. */
  boolean forbidsShadow(Element element);

  /** A change is over and the tree is whole, so callbacks may run. */
  void changeEnded();
}
