package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.ControlLists;

/** {@code <fieldset>}: a group of controls that can be disabled together. */
public final class HTMLFieldSetElement extends HTMLFieldSetElementReflection
    implements FormControl {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLFieldSetElement(Document document, ElementType type) {
    super(document, type);
  }

  @Override
  public String getType() {
    return "fieldset";
  }

  /** The controls inside, live. */
  public HTMLCollection<HTMLElement> getElements() {
    return ControlLists.inside(this);
  }
}
