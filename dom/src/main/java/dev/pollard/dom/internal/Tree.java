package dev.pollard.dom.internal;

import dev.pollard.dom.Attr;
import dev.pollard.dom.DOMTokenList;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.Node;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.Text;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.Slot;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fast and privileged access to the tree. Names passed here must be interned, as literals are: they
 * are compared by identity. No read allocates or writes.
 */
public final class Tree {
  private static final TreeAccess ACCESS = TreeAccess.load();
  private static final Slot<String> IS_VALUE = new Slot<>();

  private Tree() {}

  /** The node document: for a document, itself. */
  public static Document document(Node node) {
    return ACCESS.document(node);
  }

  /** The state of the node's document. */
  public static DocumentState state(Node node) {
    return ACCESS.state(node);
  }

  public static boolean isInShadowTree(Node node) {
    return ACCESS.isInShadowTree(node);
  }

  public static ElementType type(Element element) {
    return ACCESS.type(element);
  }

  /** Whether the node is the HTML element of this name. */
  public static boolean is(@Nullable Node node, String htmlName) {
    return node instanceof Element element && type(element).htmlName == htmlName;
  }

  /** The parent's first child that is the HTML element of this name. */
  public static @Nullable Element firstChild(Node parent, String htmlName) {
    Node child = parent.getFirstChild();
    while (child != null && !is(child, htmlName)) {
      child = child.getNextSibling();
    }
    return (Element) child;
  }

  /** The data of the node's text children, joined. */
  public static String childText(Node parent) {
    StringBuilder text = new StringBuilder();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text part) {
        text.append(part.getData());
      }
    }
    return text.toString();
  }

  /** The names of the attributes, in an array that elements share and nobody may change. */
  public static Name[] attributeNames(Element element) {
    return ACCESS.attributeNames(element);
  }

  /** The values that go with {@link #attributeNames}, likewise. */
  public static String[] attributeValues(Element element) {
    return ACCESS.attributeValues(element);
  }

  /** The value of the attribute with this name and no namespace, or null. */
  public static @Nullable String attribute(Element element, String name) {
    Name[] names = attributeNames(element);
    for (int i = 0; i < names.length; i++) {
      if (names[i].plainName == name) {
        return attributeValues(element)[i];
      }
    }
    return null;
  }

  public static boolean hasAttribute(Element element, String name) {
    return attribute(element, name) != null;
  }

  /** Whether the element's {@code rel} has the keyword, in any case. */
  public static boolean hasRel(Element element, String keyword) {
    String rel = attribute(element, "rel");
    return rel != null && Ascii.containsTokenIgnoreCase(rel, keyword);
  }

  /** Sets the attribute with this name and no namespace. Null removes it. */
  public static void setAttribute(Element element, String name, @Nullable String value) {
    if (value == null) {
      element.removeAttributeNS(null, name);
    } else {
      setAttribute(element, Name.of(name), value);
    }
  }

  /** Sets an attribute without validating its name. */
  public static void setAttribute(Element element, Name name, String value) {
    ACCESS.setAttribute(element, name, value);
  }

  /** Gives an attribute its former value, and if it is gone its former index and node too. */
  public static void restoreAttribute(
      Element element, int index, Name name, String value, @Nullable Attr node) {
    ACCESS.restoreAttribute(element, index, name, value, node);
  }

  /** The name of the customized built-in element that this one was made as, or null. */
  public static @Nullable String isValue(Element element) {
    return IS_VALUE.get(element);
  }

  public static void setIsValue(Element element, @Nullable String is) {
    IS_VALUE.set(element, is);
  }

  /** The element's shadow root, even a closed one. */
  public static @Nullable ShadowRoot shadowRoot(Element element) {
    return ACCESS.shadowRoot(element);
  }

  /** Whether markup made the root, and no call of {@code attachShadow} has taken it over. */
  public static boolean isDeclarative(ShadowRoot root) {
    return ACCESS.isDeclarative(root);
  }

  /** Attaches a root for {@code <template shadowrootmode>}; null if the host cannot take it. */
  public static @Nullable ShadowRoot attachDeclarativeShadow(Element host, ShadowRootInit init) {
    return ACCESS.attachDeclarativeShadow(host, init);
  }

  /** The contents of a {@code <template>}, made on first use. */
  public static DocumentFragment templateContent(Element template) {
    return Objects.requireNonNull(ACCESS.templateContent(template, true));
  }

  /**
   * A passing stand-in for the node of the attribute at the index. Making the real one is a write.
   */
  public static Attr attributeView(Element element, int index) {
    return ACCESS.attributeView(element, index);
  }

  /** The number of elements in the document that have the id. */
  public static int countById(Document document, String id) {
    return ACCESS.countById(document, id);
  }

  /** The document that owns the contents of this one's templates. */
  public static Document inertDocument(Document document) {
    return ACCESS.inertDocument(document);
  }

  /** The first node that markup shows inside this one: for a template, that of its contents. */
  public static @Nullable Node firstMarkupChild(Node node) {
    Node holder = is(node, "template") ? ACCESS.templateContent((Element) node, false) : node;
    return holder == null ? null : holder.getFirstChild();
  }

  /**
   * Gives an element fresh from {@link ElementType#create} its attributes, as a parser does. The
   * names must differ from one another; the arrays are kept, and must never change.
   */
  public static void initAttributes(Element element, Name[] names, String[] values) {
    ACCESS.initAttributes(element, names, values);
  }

  /** Inserts a node that a parser made for this parent's document, unchecked. */
  public static void insertParsed(Node node, ParentNode parent, @Nullable Node before) {
    ACCESS.insertParsed(node, parent, before);
  }

  /** Makes a doctype without validating its name. */
  public static DocumentType createDoctype(
      Document document, String name, String publicId, String systemId) {
    return ACCESS.createDoctype(document, name, publicId, systemId);
  }

  public static <T extends Element> HTMLCollection<T> collection(NodeSource<T> source) {
    return ACCESS.collection(source);
  }

  public static <T extends Node> NodeList<T> nodeList(NodeSource<T> source) {
    return ACCESS.nodeList(source);
  }

  /** A new view of the attribute. Without supported tokens, asking about one throws. */
  public static DOMTokenList tokenList(
      Element element, String attribute, @Nullable Set<String> supported) {
    return ACCESS.tokenList(element, attribute, supported);
  }

  static Document createDocument(DocumentState state) {
    return ACCESS.createDocument(state);
  }

  static Element createPlainElement(Document document, ElementType type) {
    return ACCESS.createPlainElement(document, type);
  }
}
