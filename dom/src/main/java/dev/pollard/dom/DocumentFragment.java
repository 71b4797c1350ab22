package dev.pollard.dom;

import org.jspecify.annotations.Nullable;

/** Nodes held together outside a document. Inserting a fragment inserts its children. */
public sealed class DocumentFragment extends ParentNode permits ShadowRoot {
  /** The element whose shadow tree or template contents this is. */
  final @Nullable Element host;

  DocumentFragment(Document document, @Nullable Element host) {
    super(document);
    this.host = host;
  }

  @Override
  public final int getNodeType() {
    return DOCUMENT_FRAGMENT_NODE;
  }

  @Override
  public final String getNodeName() {
    return "#document-fragment";
  }

  /** The first descendant with this id, or null. */
  public final @Nullable Element getElementById(String id) {
    return IdIndex.search(this, id);
  }

  /** The first descendant with this id if it is of the type, or else null. */
  public final <T extends Element> @Nullable T getElementById(String id, Class<T> type) {
    Element element = getElementById(id);
    return type.isInstance(element) ? type.cast(element) : null;
  }

  @Override
  public final String getTextContent() {
    return TextContent.get(this);
  }

  @Override
  public final void setTextContent(@Nullable String text) {
    TextContent.set(this, text);
  }

  @Override
  public final DocumentFragment cloneNode() {
    return cloneNode(false);
  }

  @Override
  public final DocumentFragment cloneNode(boolean deep) {
    return (DocumentFragment) super.cloneNode(deep);
  }

  @Override
  final DocumentFragment copy(Document owner) {
    return new DocumentFragment(owner, null);
  }
}
