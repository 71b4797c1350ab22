package dev.pollard.dom;

import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element: a name, attributes and children. On an HTML element in an HTML document, the methods
 * that take an attribute's name ignore its case.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-element">DOM Standard</a>
 */
public non-sealed class Element extends ParentNode implements ChildNode {
  private static final String[] NO_VALUES = {};
  private static final SparseField<Element, NamedNodeMap> ATTRIBUTES = new SparseField<>();
  private static final SparseField<Element, DOMTokenList> CLASS_LIST = new SparseField<>();
  private static final SparseField<Element, DOMStringMap> DATASET = new SparseField<>();

  final ElementType type;

  // A change replaces an array, never writes to it, so clones and like elements share them.
  Name[] names = Name.NONE;
  String[] values = NO_VALUES;

  /**
   * @hidden
   */
  protected Element(Document document, ElementType type) {
    super(document);
    this.type = type;
    if (type.steps != null) {
      flags = MAY_HAVE_STEPS | (type.steps.heedsDetachedAncestors() ? MAY_HEED_ANCESTORS : 0);
    }
  }

  @Override
  public final int getNodeType() {
    return ELEMENT_NODE;
  }

  @Override
  public final String getNodeName() {
    return getTagName();
  }

  /** The namespace, such as {@code "http://www.w3.org/1999/xhtml"}, or null. */
  public final @Nullable String getNamespaceURI() {
    return type.name.namespace;
  }

  public final @Nullable String getPrefix() {
    return type.name.prefix;
  }

  /** The name without a prefix: {@code "li"} for {@code <LI>}. */
  public final String getLocalName() {
    return type.name.localName;
  }

  /** The qualified name, in upper case for an HTML element in an HTML document. */
  public final String getTagName() {
    return document.state.html ? type.htmlTagName : type.name.qualifiedName;
  }

  /** The {@code id} attribute, or the empty string. */
  public final String getId() {
    return Attributes.valueOrEmpty(this, "id");
  }

  public final void setId(String id) {
    Attributes.set(this, Name.of("id"), id);
  }

  /** The {@code class} attribute, or the empty string. */
  public final String getClassName() {
    return Attributes.valueOrEmpty(this, "class");
  }

  public final void setClassName(String className) {
    Attributes.set(this, Name.of("class"), className);
  }

  /** A live view of the {@code class} attribute's words. */
  public final DOMTokenList getClassList() {
    return CLASS_LIST.getOrCreate(this, self -> new DOMTokenList(self, "class", null));
  }

  /** A live view of the {@code data-*} attributes, under camel-cased names. */
  public final DOMStringMap getDataset() {
    return DATASET.getOrCreate(this, DOMStringMap::new);
  }

  /** The name of the slot that the element asks for, or the empty string. */
  public final String getSlot() {
    return Attributes.valueOrEmpty(this, "slot");
  }

  public final void setSlot(String slot) {
    Attributes.set(this, Name.of("slot"), slot);
  }

  /** Whether this element matches the selectors. */
  public final boolean matches(String selectors) {
    return Selector.cached("matches", selectors).matches(this);
  }

  /** This element or its nearest ancestor that matches the selectors, or null if none does. */
  public final @Nullable Element closest(String selectors) {
    return Selector.cached("closest", selectors).closest(this);
  }

  /** This element or its nearest ancestor that matches and is of the Java type, or null. */
  public final <T extends Element> @Nullable T closest(String selectors, Class<T> type) {
    return Selector.cached("closest", selectors).closest(this, type);
  }

  public final boolean hasAttributes() {
    return names.length > 0;
  }

  /** A live view of the attributes as nodes. */
  public final NamedNodeMap getAttributes() {
    return ATTRIBUTES.getOrCreate(this, NamedNodeMap::new);
  }

  /** The attributes' qualified names, in order. */
  public final List<String> getAttributeNames() {
    return Arrays.stream(names).map(name -> name.qualifiedName).toList();
  }

  /** The attribute's value as written, or null if there is no such attribute. */
  public final @Nullable String getAttribute(String qualifiedName) {
    int index = Attributes.indexOf(this, qualifiedName);
    return index < 0 ? null : values[index];
  }

  /**
   * The attribute resolved against the document's base URL, or null if it is absent or gives no
   * absolute URL.
   */
  public final @Nullable String absUrl(String qualifiedName) {
    String value = getAttribute(qualifiedName);
    return value == null ? null : HtmlSupport.get().resolveUrl(this, value);
  }

  /** The value of the attribute with this namespace and local name, or null if it is absent. */
  public final @Nullable String getAttributeNS(@Nullable String namespace, String localName) {
    int index = Attributes.indexOf(this, namespace, localName);
    return index < 0 ? null : values[index];
  }

  /**
   * Sets an attribute. The value needs no escaping.
   *
   * @throws DOMException {@code InvalidCharacterError} if markup could not hold the name
   */
  public final void setAttribute(String qualifiedName, String value) {
    Attributes.set("setAttribute", this, qualifiedName, value);
  }

  public final void setAttributeNS(@Nullable String namespace, String qualifiedName, String value) {
    Attributes.set(
        this, NameRules.attributeName("setAttributeNS", namespace, qualifiedName), value);
  }

  /** Removes the attribute, if there is one. */
  public final void removeAttribute(String qualifiedName) {
    Attributes.remove(this, Attributes.indexOf(this, qualifiedName));
  }

  public final void removeAttributeNS(@Nullable String namespace, String localName) {
    Attributes.remove(this, Attributes.indexOf(this, namespace, localName));
  }

  /** Removes the attribute, or adds it empty. Returns whether it is there now. */
  public final boolean toggleAttribute(String qualifiedName) {
    return toggleAttribute(qualifiedName, !hasAttribute(qualifiedName));
  }

  /** Makes the attribute present or absent, and returns {@code force}. */
  public final boolean toggleAttribute(String qualifiedName, boolean force) {
    NameRules.checkAttributeName("toggleAttribute", qualifiedName);
    if (!force) {
      removeAttribute(qualifiedName);
    } else if (!hasAttribute(qualifiedName)) {
      setAttribute(qualifiedName, "");
    }
    return force;
  }

  public final boolean hasAttribute(String qualifiedName) {
    return Attributes.indexOf(this, qualifiedName) >= 0;
  }

  public final boolean hasAttributeNS(@Nullable String namespace, String localName) {
    return Attributes.indexOf(this, namespace, localName) >= 0;
  }

  /** The attribute as a node that stays in step with it, or null if it is absent. */
  public final @Nullable Attr getAttributeNode(String qualifiedName) {
    return AttrNodes.at(this, Attributes.indexOf(this, qualifiedName));
  }

  public final @Nullable Attr getAttributeNodeNS(@Nullable String namespace, String localName) {
    return AttrNodes.at(this, Attributes.indexOf(this, namespace, localName));
  }

  /** Adds the attribute, and returns the one that it replaces, or null. */
  public final @Nullable Attr setAttributeNode(Attr attr) {
    return AttrNodes.set(this, attr);
  }

  /** Removes the attribute and returns it. */
  public final Attr removeAttributeNode(Attr attr) {
    return AttrNodes.remove(
        "removeAttributeNode", attr.owner == this ? attr : null, attr.getName());
  }

  /**
   * Gives the element a shadow tree.
   *
   * @throws DOMException {@code NotSupportedError} if it has one, or its kind cannot have one
   */
  public final ShadowRoot attachShadow(ShadowRootInit init) {
    return ShadowHosts.attach(this, init);
  }

  /** The shadow root if it is open, or else null. */
  public final @Nullable ShadowRoot getShadowRoot() {
    ShadowRoot root = ShadowHosts.rootOf(this);
    return root != null && root.getMode() == ShadowRootMode.OPEN ? root : null;
  }

  /** The slot of an open shadow tree that shows this element, or null. */
  public final @Nullable Element getAssignedSlot() {
    return SlotAssignment.openSlotOf(this);
  }

  public final @Nullable Element getPreviousElementSibling() {
    return Siblings.elementBackFrom(previous);
  }

  public final @Nullable Element getNextElementSibling() {
    return Siblings.elementFrom(next);
  }

  @Override
  public final String getTextContent() {
    return TextContent.get(this);
  }

  @Override
  public final void setTextContent(@Nullable String text) {
    TextContent.set(this, text);
  }

  /**
   * The text as a browser renders it: without hidden content, with white space collapsed, and with
   * line breaks between blocks. For an element that is not rendered it is the text content. Script
   * has this on HTML elements only; here it is on all, so that a query's result needs no cast.
   */
  public final String getInnerText() {
    return HtmlSupport.get().innerText(this);
  }

  /** The markup of the element's contents. */
  public final String getInnerHTML() {
    return Markup.inner(this);
  }

  /** Replaces the contents with parsed markup. Its scripts do not run, but it is not sanitized. */
  public final void setInnerHTML(String markup) {
    Markup.setInner(this, this, markup, false);
  }

  /** The markup of the element and its contents. */
  public final String getOuterHTML() {
    return Markup.outer(this);
  }

  /** Replaces the element with parsed markup. */
  public final void setOuterHTML(String markup) {
    Markup.setOuter(this, markup);
  }

  /** As {@link #getInnerHTML}, with the shadow trees that the options ask for. */
  public final String getHTML(GetHTMLOptions options) {
    return Markup.innerAsHtml(this, options);
  }

  /**
   * Replaces the contents with what the standard's default sanitizer leaves of the markup. For
   * other rules, see {@code dev.pollard.html.sanitizer.Sanitizer}.
   */
  public final void setHTML(String markup) {
    HtmlSupport.get().setSafeHtml(this, markup);
  }

  /** As {@link #setInnerHTML}, but {@code <template shadowrootmode>} makes shadow trees. */
  public final void setHTMLUnsafe(String markup) {
    Markup.setInner(this, this, markup, true);
  }

  /**
   * Inserts parsed markup.
   *
   * @param where {@code "beforebegin"}, {@code "afterbegin"}, {@code "beforeend"} or {@code
   *     "afterend"}
   */
  public final void insertAdjacentHTML(String where, String markup) {
    Markup.insertAdjacent(this, AdjacentPosition.parse("insertAdjacentHTML", where), markup);
  }

  /** Inserts the element and returns it, or returns null if the place needs a parent. */
  public final <T extends Element> @Nullable T insertAdjacentElement(String where, T element) {
    String operation = "insertAdjacentElement";
    return AdjacentPosition.parse(operation, where).insert(operation, this, element)
        ? element
        : null;
  }

  /** Inserts text at one of the places that {@link #insertAdjacentHTML} takes. */
  public final void insertAdjacentText(String where, String text) {
    String operation = "insertAdjacentText";
    AdjacentPosition.parse(operation, where).insert(operation, this, document.createTextNode(text));
  }

  /** Puts the element's children in its place. Without a parent it does nothing. */
  public final void unwrap() {
    Wrapping.unwrap(this);
  }

  /**
   * Puts an element of another name in this one's place, with its attributes and children. An
   * element's name is fixed, so go on with the new one that this returns. Listeners and a shadow
   * tree stay behind.
   */
  public final Element rename(String qualifiedName) {
    return Wrapping.rename(this, qualifiedName);
  }

  @Override
  public final Element cloneNode() {
    return cloneNode(false);
  }

  @Override
  public final Element cloneNode(boolean deep) {
    return (Element) super.cloneNode(deep);
  }

  @Override
  public String toString() {
    return "<" + type.name.qualifiedName + ">";
  }

  @Override
  final Element copy(Document owner) {
    Element copy = type.create(owner);
    copy.names = names;
    copy.values = values;
    Tree.setIsValue(copy, Tree.isValue(this));
    return copy;
  }
}
