package dev.pollard.dom;

import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.TreeAccess;
import dev.pollard.dom.xpath.XPathExpression;
import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node of a document's tree.
 *
 * <p>A method that would break the tree's rules throws a {@link DOMException} and changes nothing.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-node">DOM Standard</a>
 */
public abstract class Node extends EventTarget {
  public static final int ELEMENT_NODE = 1;
  public static final int ATTRIBUTE_NODE = 2;
  public static final int TEXT_NODE = 3;
  public static final int CDATA_SECTION_NODE = 4;
  public static final int PROCESSING_INSTRUCTION_NODE = 7;
  public static final int COMMENT_NODE = 8;
  public static final int DOCUMENT_NODE = 9;
  public static final int DOCUMENT_TYPE_NODE = 10;
  public static final int DOCUMENT_FRAGMENT_NODE = 11;

  public static final int DOCUMENT_POSITION_DISCONNECTED = 0x01;
  public static final int DOCUMENT_POSITION_PRECEDING = 0x02;
  public static final int DOCUMENT_POSITION_FOLLOWING = 0x04;
  public static final int DOCUMENT_POSITION_CONTAINS = 0x08;
  public static final int DOCUMENT_POSITION_CONTAINED_BY = 0x10;
  public static final int DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC = 0x20;

  static final int CONNECTED = 1;
  static final int IN_SHADOW_TREE = 2;
  static final int SHADOW_HOST = 4;
  static final int HAS_CHILD_VIEWS = 8;

  /** The node or a descendant has, or once had, steps to run when it is inserted or removed. */
  static final int MAY_HAVE_STEPS = 16;

  /** As {@link #MAY_HAVE_STEPS}, for those steps that heed detached ancestors. */
  static final int MAY_HEED_ANCESTORS = 32;

  static {
    TreeAccess.install(new TreeInternals());
  }

  Document document;
  @Nullable ParentNode parent;
  @Nullable Node previous;
  @Nullable Node next;
  int flags;

  /** The document is null only for a document, which is its own. */
  Node(@Nullable Document document) {
    this.document = document == null ? (Document) this : document;
  }

  /** One of the {@code *_NODE} constants. */
  public abstract int getNodeType();

  /** An element's tag name, an attribute's name, or a word such as {@code "#text"}. */
  public abstract String getNodeName();

  /** The URL that relative URLs in the document are resolved against. */
  public final String getBaseURI() {
    return HtmlSupport.get().baseUrl(document);
  }

  /** Whether the node is in a document, directly or through a shadow host. */
  public final boolean isConnected() {
    return has(CONNECTED);
  }

  /** The node's document, or null if it is one. */
  public final @Nullable Document getOwnerDocument() {
    return document == this ? null : document;
  }

  /** The topmost ancestor, which may be a shadow root, or the node itself. */
  public final Node getRootNode() {
    if (isInDocumentTree()) {
      return document;
    }
    Node root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    return root;
  }

  /** As {@link #getRootNode()}, but goes on through shadow hosts if the options say so. */
  public final Node getRootNode(GetRootNodeOptions options) {
    Node root = getRootNode();
    while (options.getComposed() && root instanceof ShadowRoot shadow) {
      root = shadow.getHost().getRootNode();
    }
    return root;
  }

  /** The parent, or null for the root of a tree, a shadow root included. */
  public final @Nullable ParentNode getParentNode() {
    return parent;
  }

  /** The parent if it is an element, or else null. */
  public final @Nullable Element getParentElement() {
    return parent instanceof Element element ? element : null;
  }

  public final boolean hasChildNodes() {
    return getFirstChild() != null;
  }

  /** A live list of the children. */
  public final NodeList<Node> getChildNodes() {
    return ChildViews.childNodes(this);
  }

  public final @Nullable Node getFirstChild() {
    return this instanceof ParentNode self ? self.first : null;
  }

  public final @Nullable Node getLastChild() {
    return this instanceof ParentNode self ? self.last : null;
  }

  public final @Nullable Node getPreviousSibling() {
    return previous;
  }

  public final @Nullable Node getNextSibling() {
    return next;
  }

  /** An attribute's value or a text's or comment's data; null for other nodes. */
  public @Nullable String getNodeValue() {
    return null;
  }

  /** Sets the value of a node that has one. Null counts as empty. */
  public void setNodeValue(@Nullable String value) {}

  /** All the text inside the node, shown or not; null for a document or a doctype. */
  public @Nullable String getTextContent() {
    return getNodeValue();
  }

  /** Replaces what is inside the node with the text. Null counts as empty. */
  public void setTextContent(@Nullable String text) {
    setNodeValue(text);
  }

  /** Joins adjacent text nodes and removes empty ones, throughout the subtree. */
  public final void normalize() {
    TextContent.normalize(this);
  }

  /** A copy without descendants. */
  public Node cloneNode() {
    return cloneNode(false);
  }

  /** A copy with no parent and no listeners, and with its descendants if {@code deep}. */
  public Node cloneNode(boolean deep) {
    return Cloning.clone("cloneNode", this, document, deep);
  }

  /** Whether the other node has the same name, attributes, data and descendants. */
  public final boolean isEqualNode(@Nullable Node other) {
    return other != null && NodeComparison.areEqual(this, other);
  }

  public final boolean isSameNode(@Nullable Node other) {
    return this == other;
  }

  /** Where the other node is from this one, as {@code DOCUMENT_POSITION_*} bits. */
  public final int compareDocumentPosition(Node other) {
    return NodeComparison.position(this, other);
  }

  /** Whether the other node is this one or a descendant. */
  public final boolean contains(@Nullable Node other) {
    if (other != null && document == this) {
      return other.document == this && other.isInDocumentTree();
    }
    Node node = other;
    while (node != null && node != this) {
      node = node.parent;
    }
    return node != null;
  }

  /** A prefix that stands for the namespace here, or null. */
  public final @Nullable String lookupPrefix(@Nullable String namespace) {
    return NamespaceLookup.prefix(this, Namespaces.normalize(namespace));
  }

  /** The namespace that the prefix stands for here; with null, the default namespace. */
  public final @Nullable String lookupNamespaceURI(@Nullable String prefix) {
    return NamespaceLookup.namespace(this, prefix == null || prefix.isEmpty() ? null : prefix);
  }

  public final boolean isDefaultNamespace(@Nullable String namespace) {
    return Objects.equals(lookupNamespaceURI(null), Namespaces.normalize(namespace));
  }

  /**
   * The nodes that an XPath 1.0 expression selects from here, in document order. For prefixes, or
   * to compile once, see {@link XPathExpression}.
   */
  public final List<Node> selectXPath(String expression) {
    return XPathExpression.compile(expression).select(this);
  }

  /** Those of the selected nodes that are of the type. */
  public final <T extends Node> List<T> selectXPath(String expression, Class<T> type) {
    return selectXPath(expression).stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Moves the node, or a fragment's children, to the end of this node's children. */
  public final <T extends Node> T appendChild(T node) {
    Mutation.preInsert("appendChild", node, this, null);
    return node;
  }

  /** Moves the node, or a fragment's children, before the child; with null, to the end. */
  public final <T extends Node> T insertBefore(T node, @Nullable Node child) {
    Mutation.preInsert("insertBefore", node, this, child);
    return node;
  }

  /** Puts the node in the child's place, and returns the child. */
  public final <T extends Node> T replaceChild(Node node, T child) {
    Mutation.replace("replaceChild", child, node, this);
    return child;
  }

  /** Removes the child and returns it. */
  public final <T extends Node> T removeChild(T child) {
    InsertionRules.ensureChild("removeChild", child, this);
    Mutation.remove(child);
    return child;
  }

  @Override
  protected final @Nullable EventTarget getEventParent(Event event) {
    return NodeRules.eventParent(this, event);
  }

  /**
   * @hidden
   */
  @Override
  protected final TargetRules targetRules() {
    return NodeRules.INSTANCE;
  }

  /** A short label for messages, such as {@code <li>} or {@code #text}. It is not the markup. */
  @Override
  public String toString() {
    return getNodeName();
  }

  final boolean has(int anyOfFlags) {
    return (flags & anyOfFlags) != 0;
  }

  final boolean isInDocumentTree() {
    return (flags & (CONNECTED | IN_SHADOW_TREE)) == CONNECTED;
  }

  /** A copy of this node alone, for {@link Cloning}. */
  abstract Node copy(Document owner);
}
