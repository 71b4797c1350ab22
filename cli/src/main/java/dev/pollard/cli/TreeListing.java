package dev.pollard.cli;

import com.google.gson.JsonPrimitive;
import dev.pollard.dom.Attr;
import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.elements.HTMLTemplateElement;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** {@code pollard tree}: one node a line, indented by its depth. */
final class TreeListing {
  private record Line(Node node, int depth) {}

  private TreeListing() {}

  static boolean print(Document document, Streams streams) throws IOException {
    Deque<Line> pending = new ArrayDeque<>(List.of(new Line(document, 0)));
    while (!pending.isEmpty()) {
      Line line = pending.pop();
      Node node = line.node;
      streams.println("  ".repeat(line.depth) + label(node));
      for (Node child = node.getLastChild(); child != null; child = child.getPreviousSibling()) {
        pending.push(new Line(child, line.depth + 1));
      }
      Node inner =
          node instanceof HTMLTemplateElement template
              ? template.getContent()
              : node instanceof Element host ? host.getShadowRoot() : null;
      if (inner != null) {
        pending.push(new Line(inner, line.depth + 1));
      }
    }
    return true;
  }

  private static String label(Node node) {
    if (node instanceof Element element) {
      StringBuilder tag =
          new StringBuilder("<")
              .append(
                  element instanceof HTMLElement ? element.getLocalName() : element.getTagName());
      for (Attr attr : element.getAttributes()) {
        tag.append(' ').append(attr.getName()).append('=').append(quote(attr.getValue()));
      }
      return tag.append('>').toString();
    }
    if (node instanceof CharacterData data) {
      return node.getNodeType() == Node.TEXT_NODE
          ? quote(data.getData())
          : node + " " + quote(data.getData());
    }
    return node instanceof ShadowRoot ? "#shadow-root" : node.toString();
  }

  private static String quote(String text) {
    return new JsonPrimitive(text).toString();
  }
}
