package dev.pollard.dom;

import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;

/** Wraps, unwraps and renames, which the DOM has no single calls for. */
final class Wrapping {
  private Wrapping() {}

  static Element wrap(Node node, String markup) {
    Element context =
        !node.document.state.html && node.parent instanceof Element parent
            ? parent
            : htmlContext(node);
    DocumentFragment parsed = Markup.parse(context, node.document, markup, false);
    Element wrapper = parsed.getFirstElementChild();
    if (wrapper == null || wrapper.getNextElementSibling() != null || !isBlankAround(wrapper)) {
      throw new IllegalArgumentException(
          "wrap: \"" + markup + "\" is not the markup of one element, such as <div></div>");
    }
    wrapper.remove();
    return wrap(node, wrapper);
  }

  /** A template takes any HTML element, even a row; SVG and MathML need their own kind. */
  private static Element htmlContext(Node node) {
    return node.parent instanceof Element parent && parent.type.htmlName == null
        ? parent
        : ElementType.html("template").create(node.document);
  }

  private static boolean isBlankAround(Element element) {
    return Ascii.isBlank(Tree.childText(Objects.requireNonNull(element.parent)));
  }

  static <T extends Element> T wrap(Node node, T wrapper) {
    ensureNotRoot("wrap", node);
    Element innermost = wrapper;
    for (Element e = wrapper; e != null && !e.type.isVoid; e = e.getFirstElementChild()) {
      innermost = e;
    }
    if (wrapper.type.isVoid || wrapper.contains(node)) {
      throw new DOMException(
          "wrap: " + wrapper + (wrapper.type.isVoid ? " cannot hold " : " already holds ") + node,
          DOMException.HIERARCHY_REQUEST_ERROR);
    }
    InsertionRules.ensureValid("wrap", node, innermost, null, false);
    if (node.parent != null) {
      Mutation.preInsert("wrap", wrapper, node.parent, node);
    }
    Mutation.preInsert("wrap", node, contentsOf(innermost), null);
    return wrapper;
  }

  static void unwrap(Element element) {
    ensureNotRoot("unwrap", element);
    element.replaceWith(Mutation.childrenOf(contentsOf(element)));
  }

  static Element rename(Element element, String qualifiedName) {
    Document document = element.document;
    boolean html = document.state.html && element.type.htmlName != null;
    NameRules.checkElementName("rename", qualifiedName);
    int colon = qualifiedName.indexOf(':');
    Element renamed =
        html
            ? document.createElement(qualifiedName)
            : document.createElementNS(
                colon < 0
                    ? element.getNamespaceURI()
                    : element.lookupNamespaceURI(qualifiedName.substring(0, colon)),
                qualifiedName);
    for (int i = 0; i < element.names.length; i++) {
      Attributes.set(renamed, element.names[i], element.values[i]);
    }
    contentsOf(renamed).append(Mutation.childrenOf(contentsOf(element)));
    element.replaceWith(renamed);
    return renamed;
  }

  static void ensureNotRoot(String operation, Node node) {
    if (node.parent instanceof Document) {
      throw new DOMException(
          operation + ": " + node + " is a child of the document itself",
          DOMException.HIERARCHY_REQUEST_ERROR);
    }
  }

  private static ParentNode contentsOf(Element element) {
    return Tree.is(element, "template") ? Templates.content(element) : element;
  }
}
