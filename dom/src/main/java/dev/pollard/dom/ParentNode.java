package dev.pollard.dom;

import dev.pollard.dom.internal.FlatText;
import dev.pollard.dom.internal.NodeSource;
import org.jspecify.annotations.Nullable;

/**
 * A node that can have children: a document, a fragment or an element.
 *
 * <p>Methods that take {@code Object...} take nodes, lists of nodes, and strings, which become text
 * nodes. Methods that take selectors throw a {@code SyntaxError} that gives the column of the
 * fault.
 */
public abstract class ParentNode extends Node {
  @Nullable Node first;
  @Nullable Node last;

  ParentNode(@Nullable Document document) {
    super(document);
  }

  /** A live collection of the children that are elements. */
  public final HTMLCollection<Element> getChildren() {
    return ChildViews.children(this);
  }

  public final @Nullable Element getFirstElementChild() {
    return Siblings.elementFrom(first);
  }

  public final @Nullable Element getLastElementChild() {
    return Siblings.elementBackFrom(last);
  }

  public final int getChildElementCount() {
    return getChildren().getLength();
  }

  /** Inserts nodes and strings before the first child. */
  public final void prepend(Object... nodes) {
    NodeArguments.prepend(this, nodes);
  }

  /** Inserts nodes and strings after the last child. */
  public final void append(Object... nodes) {
    NodeArguments.append(this, nodes);
  }

  /** Replaces all children with nodes and strings. */
  public final void replaceChildren(Object... nodes) {
    NodeArguments.replaceChildren(this, nodes);
  }

  /**
   * Moves a node within its tree, before the child or with null to the end, without the effects of
   * removing it: frames do not reload and focus stays.
   */
  public final void moveBefore(Node node, @Nullable Node child) {
    Mutation.move(node, this, child);
  }

  /** The first descendant that matches the selectors, or null if none does. */
  public final @Nullable Element querySelector(String selectors) {
    return Selector.cached("querySelector", selectors).first(this);
  }

  /** The first descendant that matches the selectors and is of the Java type, or null. */
  public final <T extends Element> @Nullable T querySelector(String selectors, Class<T> type) {
    Element first = querySelector(selectors);
    return first == null || type.isInstance(first)
        ? type.cast(first)
        : querySelectorAll(selectors, type).item(0);
  }

  /** The descendants that match the selectors now, in tree order. */
  public final NodeList<Element> querySelectorAll(String selectors) {
    return new NodeList<>(
        NodeSource.fixed(Selector.cached("querySelectorAll", selectors).all(this)));
  }

  /** The descendants that match the selectors now and are of the Java type, in tree order. */
  public final <T extends Element> NodeList<T> querySelectorAll(String selectors, Class<T> type) {
    return new NodeList<>(
        NodeSource.fixed(
            querySelectorAll(selectors).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList()));
  }

  /**
   * The descendants that match, in a list that reads and edits them all at once. The selectors are
   * CSS's, with jsoup's additions, such as {@code :contains(text)}, {@code :matches(regex)}, {@code
   * :eq(n)} and a leading {@code >}. Script does not have this method.
   */
  public final Elements select(String selectors) {
    return Elements.keeping(Selector.cachedExtended("select", selectors).all(this));
  }

  /** The first element that {@link #select} would give, or null. */
  public final @Nullable Element selectFirst(String selectors) {
    return Selector.cachedExtended("selectFirst", selectors).first(this);
  }

  /**
   * The text inside this node, on one line: white space is collapsed, blocks and line breaks become
   * spaces, and scripts and styles are left out. It reads no styles, so it includes hidden elements
   * and is the same in a page, a fragment and a clone.
   */
  public final String text() {
    return FlatText.of(this);
  }

  /** As {@link #text()}, without the text of child elements. */
  public final String ownText() {
    return FlatText.ofChildren(this);
  }

  /** A live collection of the descendants with this tag name; {@code "*"} gives all. */
  public final HTMLCollection<Element> getElementsByTagName(String qualifiedName) {
    return ElementLists.byTagName(this, qualifiedName);
  }

  /** A live collection of the descendants with this name; either part may be {@code "*"}. */
  public final HTMLCollection<Element> getElementsByTagNameNS(
      @Nullable String namespace, String localName) {
    return ElementLists.byNamespace(this, namespace, localName);
  }

  /** A live collection of the descendants that have all these classes, separated by spaces. */
  public final HTMLCollection<Element> getElementsByClassName(String classNames) {
    return ElementLists.byClassName(this, classNames);
  }

  /** A live collection of the descendants of a Java type, such as {@code HTMLFormElement.class}. */
  public final <T extends Element> HTMLCollection<T> getElementsByType(Class<T> type) {
    return ElementLists.byType(this, type);
  }
}
