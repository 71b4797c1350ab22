package dev.pollard.dom;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.TreeAccess;
import dev.pollard.dom.internal.range.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the rest of Pollard what this package keeps from users. */
final class TreeInternals extends TreeAccess {
  @Override
  public Document document(Node node) {
    return node.document;
  }

  @Override
  public DocumentState state(Node node) {
    return node.document.state;
  }

  @Override
  public boolean isInShadowTree(Node node) {
    return node.has(Node.IN_SHADOW_TREE);
  }

  @Override
  public ElementType type(Element element) {
    return element.type;
  }

  @Override
  public Name[] attributeNames(Element element) {
    return element.names;
  }

  @Override
  public String[] attributeValues(Element element) {
    return element.values;
  }

  @Override
  public void setAttribute(Element element, Name name, String value) {
    Attributes.set(element, name, value);
  }

  @Override
  public void restoreAttribute(
      Element element, int index, Name name, String value, @Nullable Attr node) {
    AttrNodes.restore(element, index, name, value, node);
  }

  @Override
  public Document inertDocument(Document document) {
    return Templates.inertDocument(document);
  }

  @Override
  public int countById(Document document, String id) {
    return document.ids.count(id);
  }

  @Override
  public Attr attributeView(Element element, int index) {
    Attr view = new Attr(element.document, element.names[index], "");
    view.owner = element;
    return view;
  }

  @Override
  public void initAttributes(Element element, Name[] names, String[] values) {
    element.names = names;
    element.values = values;
    Attributes.announceInitial(element);
    if (element.type.steps != null) {
      element.type.steps.parsingStarted(element);
    }
  }

  @Override
  public @Nullable ShadowRoot shadowRoot(Element element) {
    return ShadowHosts.rootOf(element);
  }

  @Override
  public boolean isDeclarative(ShadowRoot root) {
    return root.declarative;
  }

  @Override
  public @Nullable ShadowRoot attachDeclarativeShadow(Element host, ShadowRootInit init) {
    return ShadowHosts.attachDeclarative(host, init);
  }

  @Override
  public @Nullable DocumentFragment templateContent(Element template, boolean create) {
    return create ? Templates.content(template) : Templates.existingContent(template);
  }

  @Override
  public Document createDocument(DocumentState state) {
    return new Document(state);
  }

  @Override
  public Element createPlainElement(Document document, ElementType type) {
    return new Element(document, type);
  }

  @Override
  public DocumentType createDoctype(
      Document document, String name, String publicId, String systemId) {
    return new DocumentType(document, name, publicId, systemId);
  }

  @Override
  public void insertParsed(Node node, ParentNode parent, @Nullable Node before) {
    Mutation.insertParsed(node, parent, before);
  }

  @Override
  public <T extends Element> HTMLCollection<T> collection(NodeSource<T> source) {
    return new HTMLCollection<>(source);
  }

  @Override
  public <T extends Node> NodeList<T> nodeList(NodeSource<T> source) {
    return new NodeList<>(source);
  }

  @Override
  public DOMTokenList tokenList(
      Element element, String attribute, @Nullable Set<String> supported) {
    return new DOMTokenList(element, attribute, supported);
  }

  @Override
  public void surroundContents(Range range, Node newParent) {
    RangeInsertion.checkSurround(Span.of(range), newParent);
    range.surround(newParent);
  }
}
