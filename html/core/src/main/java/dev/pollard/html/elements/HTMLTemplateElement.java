package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Tree;

/** {@code <template>}: markup that is kept aside to be copied. */
public final class HTMLTemplateElement extends HTMLTemplateElementReflection {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLTemplateElement(Document document, ElementType type) {
    super(document, type);
  }

  /** What the markup inside was parsed into. It is not among the element's children. */
  public DocumentFragment getContent() {
    return Tree.templateContent(this);
  }
}
