package dev.pollard.dom;

import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.xml.XmlParser;
import dev.pollard.dom.internal.xml.XmlWriter;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes parts of a tree as markup, in the document's own syntax. */
final class Markup {
  private Markup() {}

  static String inner(ParentNode node) {
    return node.document.state.html
        ? HtmlSupport.get().innerHtml(node, null)
        : XmlWriter.inner("innerHTML", node);
  }

  static String innerAsHtml(ParentNode node, GetHTMLOptions options) {
    boolean serializable = options.getSerializableShadowRoots();
    List<ShadowRoot> listed = options.getShadowRoots();
    if (!serializable && listed.isEmpty()) {
      return HtmlSupport.get().innerHtml(node, null);
    }
    return HtmlSupport.get()
        .innerHtml(node, root -> (serializable && root.getSerializable()) || listed.contains(root));
  }

  static String outer(Element element) {
    return element.document.state.html
        ? HtmlSupport.get().outerHtml(element)
        : XmlWriter.outer("outerHTML", element);
  }

  /** With {@code shadowRoots}, the markup is HTML whatever the document is. */
  static void setInner(ParentNode node, Element context, String markup, boolean shadowRoots) {
    ParentNode target = Tree.is(node, "template") ? Templates.content((Element) node) : node;
    Mutation.replaceAll(parse(context, target.document, markup, shadowRoots), target);
  }

  static void setOuter(Element element, String markup) {
    ParentNode parent = element.parent;
    if (parent != null) {
      ensureNotDocument("outerHTML", element, parent);
      Element context = parent instanceof Element e ? e : body(element);
      Mutation.replace(
          "outerHTML", element, parse(context, element.document, markup, false), parent);
    }
  }

  static void insertAdjacent(Element element, AdjacentPosition position, String markup) {
    ParentNode parent = position.parent(element);
    ensureNotDocument("insertAdjacentHTML", element, parent);
    position.insert(
        "insertAdjacentHTML",
        element,
        parse(contextFor(parent, element), element.document, markup, false));
  }

  /** The node as a context for markup, or a new body if it is no element or is an HTML root. */
  static Element contextFor(@Nullable Node node, Node near) {
    return node instanceof Element e && !(e.document.state.html && Tree.is(e, "html"))
        ? e
        : body(near);
  }

  /**
   * <a href="https://html.spec.whatwg.org/#fragment-parsing-algorithm-steps">Parses a fragment</a>.
   */
  static DocumentFragment parse(
      Element context, Document owner, String markup, boolean shadowRoots) {
    Objects.requireNonNull(markup, "markup");
    return owner.state.html || shadowRoots
        ? HtmlSupport.get().parseFragment(context, owner, markup, shadowRoots)
        : XmlParser.fragment(context, owner, markup);
  }

  private static Element body(Node near) {
    return ElementType.html("body").create(near.document);
  }

  private static void ensureNotDocument(
      String operation, Element element, @Nullable ParentNode parent) {
    if (parent == null || parent instanceof Document) {
      String why = parent == null ? " has no parent" : " is the document's root";
      throw new DOMException(
          operation + ": " + element + why, DOMException.NO_MODIFICATION_ALLOWED_ERROR);
    }
  }
}
