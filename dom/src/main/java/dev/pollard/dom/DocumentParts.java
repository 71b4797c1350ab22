package dev.pollard.dom;

import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * A document's <a href="https://html.spec.whatwg.org/#dom-tree-accessors">head, body and title</a>.
 */
final class DocumentParts {
  private DocumentParts() {}

  static @Nullable Element head(Document document) {
    Element root = document.getDocumentElement();
    return root != null && Tree.is(root, "html") ? Tree.firstChild(root, "head") : null;
  }

  static @Nullable Element body(Document document) {
    Element root = document.getDocumentElement();
    Node child = root != null && Tree.is(root, "html") ? root.first : null;
    while (child != null && !isBody(child)) {
      child = child.next;
    }
    return (Element) child;
  }

  static void setBody(Document document, @Nullable Element body) {
    Element root = document.getDocumentElement();
    if (body == null || !isBody(body) || root == null) {
      String why =
          root == null
              ? "the document has no root element"
              : body + " is not a <body> or <frameset>";
      throw new DOMException("body: " + why, DOMException.HIERARCHY_REQUEST_ERROR);
    }
    Element old = body(document);
    if (old == null) {
      root.appendChild(body);
    } else if (old != body) {
      root.replaceChild(body, old);
    }
  }

  static String title(Document document) {
    Element title = titleElement(document);
    return title == null ? "" : Ascii.stripAndCollapse(Tree.childText(title));
  }

  static void setTitle(Document document, String text) {
    Element root = document.getDocumentElement();
    if (root == null || !(isSvg(root, "svg") || root.type.htmlName != null)) {
      return;
    }
    Element title = titleElement(document);
    Element head = head(document);
    if (title == null && isSvg(root, "svg")) {
      title = root.insertBefore(document.createElementNS(Namespaces.SVG, "title"), root.first);
    } else if (title == null && head != null) {
      title = head.appendChild(document.createElementNS(Namespaces.HTML, "title"));
    }
    if (title != null) {
      title.setTextContent(text);
    }
  }

  private static @Nullable Element titleElement(Document document) {
    Element root = document.getDocumentElement();
    return root != null && isSvg(root, "svg")
        ? Traversal.find(root, e -> e.parent == root && isSvg(e, "title"))
        : Traversal.find(document, e -> Tree.is(e, "title"));
  }

  private static boolean isBody(Node node) {
    return Tree.is(node, "body") || Tree.is(node, "frameset");
  }

  private static boolean isSvg(Element element, String name) {
    return element.getNamespaceURI() == Namespaces.SVG && element.getLocalName() == name;
  }
}
