package dev.pollard.html;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Text;
import dev.pollard.html.internal.text.InnerText;
import java.util.List;
import java.util.Objects;

/** The text of any node as a browser would show it. */
final class PlainText {
  private PlainText() {}

  static String of(Node node) {
    if (node instanceof Document document) {
      Element root = document.getDocumentElement();
      return root == null ? "" : of(root);
    }
    if (node instanceof Element element && InnerText.isRendered(element)) {
      return InnerText.of(element);
    }
    if (!(node instanceof ParentNode)) {
      return node instanceof Text text ? text.getData() : "";
    }
    // What is not shown where it is gets shown as a copy, in a page of its own.
    Document page = Html.parse("<!DOCTYPE html>");
    Element body = Objects.requireNonNull(page.getBody());
    for (Node part : node instanceof Element ? List.of(node) : node.getChildNodes().toList()) {
      body.append(page.importNode(part, true));
    }
    return InnerText.of(body);
  }
}
