package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.ControlLists;

/** {@code <datalist>}: values that an input suggests. */
public final class HTMLDataListElement extends HTMLElement {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLDataListElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The options inside, live. */
  public HTMLCollection<HTMLOptionElement> getOptions() {
    return ControlLists.suggestions(this);
  }
}
