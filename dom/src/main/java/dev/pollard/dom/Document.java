package dev.pollard.dom;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.undo.UndoManager;
import dev.pollard.dom.xpath.XPathEvaluatorBase;
import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.LegacyEvents;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * A document: the root of a tree, and the maker of its nodes. Get one from {@code
 * dev.pollard.html.Html.parse}. Only Pollard extends this class.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-document">DOM Standard</a>
 */
public class Document extends ParentNode implements XPathEvaluatorBase {
  final DocumentState state;
  final IdIndex ids = new IdIndex(this);
  final ElementOrder order = new ElementOrder(this);

  /** Makes an empty XML document. */
  public Document() {
    this(new DocumentState(false));
  }

  /**
   * @hidden
   */
  protected Document(DocumentState state) {
    super(null);
    this.state = state;
    this.flags = CONNECTED;
  }

  @Override
  public final int getNodeType() {
    return DOCUMENT_NODE;
  }

  @Override
  public final String getNodeName() {
    return "#document";
  }

  /** Where the document came from, or {@code "about:blank"}. */
  public final String getURL() {
    return state.url;
  }

  /** {@code "BackCompat"} in quirks mode, or else {@code "CSS1Compat"}. */
  public final String getCompatMode() {
    return state.mode == DocumentState.Mode.QUIRKS ? "BackCompat" : "CSS1Compat";
  }

  /** The name of the encoding that the document was read in. */
  public final String getCharacterSet() {
    return state.encoding;
  }

  public final String getContentType() {
    return state.contentType;
  }

  public final @Nullable DocumentType getDoctype() {
    Node child = first;
    while (child != null && !(child instanceof DocumentType)) {
      child = child.next;
    }
    return (DocumentType) child;
  }

  /** The root element. A parsed HTML document has one until it is removed. */
  public final @Nullable Element getDocumentElement() {
    return getFirstElementChild();
  }

  /** The first {@code <head>} child of the root {@code <html>}, or null. */
  public @Nullable Element getHead() {
    return DocumentParts.head(this);
  }

  /** The {@code <body>} or {@code <frameset>}, or null. */
  public @Nullable Element getBody() {
    return DocumentParts.body(this);
  }

  /** Puts a {@code <body>} or {@code <frameset>} in the place of the present one. */
  public final void setBody(@Nullable Element body) {
    DocumentParts.setBody(this, body);
  }

  /** The text of the {@code <title>} with its white space collapsed, or the empty string. */
  public final String getTitle() {
    return DocumentParts.title(this);
  }

  public final void setTitle(String title) {
    DocumentParts.setTitle(this, title);
  }

  /** A live collection of the {@code <form>} elements. */
  public final HTMLCollection<Element> getForms() {
    return ElementLists.html(this, "form");
  }

  /** A live collection of the {@code <a>} and {@code <area>} elements that have an {@code href}. */
  public final HTMLCollection<Element> getLinks() {
    return ElementLists.links(this);
  }

  /** A live collection of the {@code <img>} elements. */
  public final HTMLCollection<Element> getImages() {
    return ElementLists.html(this, "img");
  }

  /** A live collection of the {@code <script>} elements. */
  public final HTMLCollection<Element> getScripts() {
    return ElementLists.html(this, "script");
  }

  /** A live list of the HTML elements whose {@code name} attribute is this. */
  public final NodeList<Element> getElementsByName(String name) {
    return ElementLists.byName(this, name);
  }

  /** The first element with this id, or null. */
  public final @Nullable Element getElementById(String id) {
    return ids.get(id);
  }

  /** The first element with this id if it is of the type, or else null. */
  public final <T extends Element> @Nullable T getElementById(String id, Class<T> type) {
    Element element = getElementById(id);
    return type.isInstance(element) ? type.cast(element) : null;
  }

  /** Makes an element: an HTML one in an HTML or XHTML document. */
  public final Element createElement(String localName) {
    return createElement(localName, ElementCreationOptions.DEFAULT);
  }

  /**
   * Makes an element whose class the caller knows, as in {@code createElement("a",
   * HTMLAnchorElement.class)}.
   *
   * @throws IllegalArgumentException if elements of that name are of another class
   */
  public final <T extends Element> T createElement(String localName, Class<T> type) {
    return NodeFactory.typedElement(this, localName, type);
  }

  /** Makes a customized built-in element. */
  public final Element createElement(String localName, ElementCreationOptions options) {
    return NodeFactory.element(this, localName, options.getIs());
  }

  /** Makes an element in a namespace, such as that of SVG. The name keeps its case. */
  public final Element createElementNS(@Nullable String namespace, String qualifiedName) {
    return createElementNS(namespace, qualifiedName, ElementCreationOptions.DEFAULT);
  }

  /** Makes a customized built-in element in a namespace. */
  public final Element createElementNS(
      @Nullable String namespace, String qualifiedName, ElementCreationOptions options) {
    Name name = NameRules.elementName("createElementNS", namespace, qualifiedName);
    return NodeFactory.element(this, ElementType.of(name), options.getIs());
  }

  /** Makes an empty fragment, in which to gather nodes and insert them at once. */
  public final DocumentFragment createDocumentFragment() {
    return new DocumentFragment(this, null);
  }

  /** Makes a text node. The data is text, never markup. */
  public final Text createTextNode(String data) {
    return new Text(this, data);
  }

  /** Makes a CDATA section, which only XML documents have. */
  public final CDATASection createCDATASection(String data) {
    return NodeFactory.cdataSection(this, data);
  }

  public final Comment createComment(String data) {
    return new Comment(this, data);
  }

  public final ProcessingInstruction createProcessingInstruction(String target, String data) {
    return NodeFactory.processingInstruction(this, target, data);
  }

  /** Makes an empty attribute that is on no element yet. */
  public final Attr createAttribute(String localName) {
    NameRules.checkAttributeName("createAttribute", localName);
    return new Attr(this, Name.of(state.html ? Ascii.toLower(localName) : localName), "");
  }

  public final Attr createAttributeNS(@Nullable String namespace, String qualifiedName) {
    return new Attr(
        this, NameRules.attributeName("createAttributeNS", namespace, qualifiedName), "");
  }

  /** A copy of the node that belongs to this document, without descendants. */
  public final <T extends Node> T importNode(T node) {
    return importNode(node, false);
  }

  /** A copy of the node that belongs to this document, with its descendants if {@code deep}. */
  @SuppressWarnings("unchecked") // A copy is of its source's class.
  public final <T extends Node> T importNode(T node, boolean deep) {
    if (node instanceof Document) {
      throw new DOMException(
          "importNode: a document cannot be imported", DOMException.NOT_SUPPORTED_ERROR);
    }
    return (T) Cloning.clone("importNode", node, this, deep);
  }

  /** Takes the node from its parent and its document. Inserting a node does this by itself. */
  public final <T extends Node> T adoptNode(T node) {
    Adoption.adoptNode(node, this);
    return node;
  }

  /** Makes other documents, and doctypes. */
  public final DOMImplementation getImplementation() {
    return DOMImplementation.of(this);
  }

  /** Makes a range that is collapsed at the start of the document. */
  public final Range createRange() {
    return new Range(this);
  }

  /** Makes an iterator over the root and all its descendants. */
  public final NodeIterator createNodeIterator(Node root) {
    return createNodeIterator(root, NodeFilter.SHOW_ALL, null);
  }

  /** Makes an iterator over the kinds of node in the mask of {@code SHOW} constants. */
  public final NodeIterator createNodeIterator(Node root, int whatToShow) {
    return createNodeIterator(root, whatToShow, null);
  }

  /**
   * Makes an iterator over the nodes that the mask of {@code SHOW} constants and the filter let by.
   */
  public final NodeIterator createNodeIterator(
      Node root, int whatToShow, @Nullable NodeFilter filter) {
    return new NodeIterator(root, whatToShow, filter);
  }

  /** Makes a walker that sees the root and all its descendants. */
  public final TreeWalker createTreeWalker(Node root) {
    return createTreeWalker(root, NodeFilter.SHOW_ALL, null);
  }

  /** Makes a walker that sees the kinds of node in the mask of {@code SHOW} constants. */
  public final TreeWalker createTreeWalker(Node root, int whatToShow) {
    return createTreeWalker(root, whatToShow, null);
  }

  /**
   * Makes a walker that sees the nodes that the mask of {@code SHOW} constants and the filter let
   * by.
   */
  public final TreeWalker createTreeWalker(Node root, int whatToShow, @Nullable NodeFilter filter) {
    return new TreeWalker(root, whatToShow, filter);
  }

  /**
   * The old way to make an event: of a kind such as {@code "MouseEvent"}, to be initialized next.
   */
  public final Event createEvent(String kind) {
    Event event = LegacyEvents.create(kind, HtmlSupport.get()::createEvent);
    if (state.global != null) {
      Events.stamp(event, state.global);
    }
    return event;
  }

  /** The document's undo history. */
  public final UndoManager getUndoManager() {
    return UndoManager.of(this);
  }

  @Override
  public Document cloneNode() {
    return cloneNode(false);
  }

  @Override
  public Document cloneNode(boolean deep) {
    return (Document) super.cloneNode(deep);
  }

  @Override
  final Document copy(Document ignored) {
    Document copy =
        state.html
            ? HtmlSupport.get().createHtmlDocument()
            : this instanceof XMLDocument ? new XMLDocument() : new Document();
    copy.state.url = state.url;
    copy.state.contentType = state.contentType;
    copy.state.encoding = state.encoding;
    copy.state.mode = state.mode;
    copy.state.global = state.global;
    copy.state.parseLimits = state.parseLimits;
    return copy;
  }
}
