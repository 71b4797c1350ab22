package dev.pollard.dom;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.TreeAccess;
import dev.pollard.dom.internal.range.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives {@link Tree} what this package keeps from users. */
final class TreeInternals extends TreeAccess {
  @Override
  protected Document document(Node node) {
    return node.document;
  }

  @Override
  protected DocumentState state(Node node) {
    return node.document.state;
  }

  @Override
  protected boolean isInShadowTree(Node node) {
    return node.has(Node.IN_SHADOW_TREE);
  }

  @Override
  protected ElementType type(Element element) {
    return element.type;
  }

  @Override
  protected Name[] attributeNames(Element element) {
    return element.names;
  }

  @Override
  protected String[] attributeValues(Element element) {
    return element.values;
  }

  @Override
  protected void setAttribute(Element element, Name name, String value) {
    Attributes.set(element, name, value);
  }

  @Override
  protected void restoreAttribute(
      Element element, int index, Name name, String value, @Nullable Attr node) {
    AttrNodes.restore(element, index, name, value, node);
  }

  @Override
  protected Document inertDocument(Document document) {
    return Templates.inertDocument(document);
  }

  @Override
  protected int countById(Document document, String id) {
    return document.ids.count(id);
  }

  @Override
  protected Attr attributeView(Element element, int index) {
    Attr view = new Attr(element.document, element.names[index], "");
    view.owner = element;
    return view;
  }

  @Override
  protected void initAttributes(Element element, Name[] names, String[] values) {
    element.names = names;
    element.values = values;
    Attributes.announceInitial(element);
    if (element.type.steps != null) {
      element.type.steps.parsingStarted(element);
    }
  }

  @Override
  protected @Nullable ShadowRoot shadowRoot(Element element) {
    return ShadowHosts.rootOf(element);
  }

  @Override
  protected boolean isDeclarative(ShadowRoot root) {
    return root.declarative;
  }

  @Override
  protected @Nullable ShadowRoot attachDeclarativeShadow(Element host, ShadowRootInit init) {
    return ShadowHosts.attachDeclarative(host, init);
  }

  @Override
  protected @Nullable DocumentFragment templateContent(Element template, boolean create) {
    return create ? Templates.content(template) : Templates.existingContent(template);
  }

  @Override
  protected Document createDocument(DocumentState state) {
    return new Document(state);
  }

  @Override
  protected Element createPlainElement(Document document, ElementType type) {
    return new Element(document, type);
  }

  @Override
  protected DocumentType createDoctype(
      Document document, String name, String publicId, String systemId) {
    return new DocumentType(document, name, publicId, systemId);
  }

  @Override
  protected void insertParsed(Node node, ParentNode parent, @Nullable Node before) {
    Mutation.insertParsed(node, parent, before);
  }

  @Override
  protected <T extends Element> HTMLCollection<T> collection(NodeSource<T> source) {
    return new HTMLCollection<>(source);
  }

  @Override
  protected <T extends Node> NodeList<T> nodeList(NodeSource<T> source) {
    return new NodeList<>(source);
  }

  @Override
  protected DOMTokenList tokenList(
      Element element, String attribute, @Nullable Set<String> supported) {
    return new DOMTokenList(element, attribute, supported);
  }

  @Override
  protected void surroundContents(Range range, Node newParent) {
    RangeInsertion.checkSurround(Span.of(range), newParent);
    range.surround(newParent);
  }
}
