package dev.pollard.html.internal.parser;

import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import java.util.Map;
import java.util.TreeMap;

/** Prints a tree in the format of html5lib's tests. */
final class TreeDump {
  private TreeDump() {}

  static String of(Node root) {
    StringBuilder out = new StringBuilder();
    children(root, "| ", out);
    return out.toString();
  }

  private static void children(Node parent, String indent, StringBuilder out) {
    for (Node node : parent.getChildNodes()) {
      out.append(indent).append(label(node)).append('\n');
      if (node instanceof Element element) {
        Map<String, String> attributes = new TreeMap<>();
        element
            .getAttributes()
            .forEach(
                a -> attributes.put(prefix(a.getNamespaceURI()) + a.getLocalName(), a.getValue()));
        attributes.forEach(
            (name, value) -> out.append(indent + "  " + name + "=\"" + value + "\"\n"));
      }
      if (Tree.is(node, "template")) {
        out.append(indent).append("  content\n");
        children(Tree.templateContent((Element) node), indent + "    ", out);
      }
      children(node, indent + "  ", out);
    }
  }

  private static String label(Node node) {
    if (node instanceof Element element) {
      return "<" + prefix(element.getNamespaceURI()) + element.getLocalName() + ">";
    }
    if (node instanceof DocumentType doctype) {
      boolean bare = doctype.getPublicId().isEmpty() && doctype.getSystemId().isEmpty();
      return "<!DOCTYPE "
          + doctype.getName()
          + (bare ? "" : " \"" + doctype.getPublicId() + "\" \"" + doctype.getSystemId() + "\"")
          + ">";
    }
    return node instanceof Text
        ? '"' + node.getNodeValue() + '"'
        : "<!-- " + node.getNodeValue() + " -->";
  }

  private static String prefix(String namespace) {
    return switch (namespace == null ? "" : namespace) {
      case Namespaces.SVG -> "svg ";
      case Namespaces.MATHML -> "math ";
      case Namespaces.XLINK -> "xlink ";
      case Namespaces.XML -> "xml ";
      case Namespaces.XMLNS -> "xmlns ";
      default -> "";
    };
  }
}
