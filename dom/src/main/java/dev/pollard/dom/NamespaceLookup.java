package dev.pollard.dom;

import dev.pollard.dom.internal.Namespaces;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://dom.spec.whatwg.org/#locate-a-namespace">Finds namespaces and prefixes</a> in
 * scope.
 */
final class NamespaceLookup {
  private NamespaceLookup() {}

  static @Nullable String prefix(Node node, @Nullable String namespace) {
    for (Element e = start(node); e != null && namespace != null; e = e.getParentElement()) {
      if (e.getNamespaceURI() == namespace && e.getPrefix() != null) {
        return e.getPrefix();
      }
      for (int i = 0; i < e.names.length; i++) {
        if (e.names[i].prefix == "xmlns" && e.values[i].equals(namespace)) {
          return e.names[i].localName;
        }
      }
    }
    return null;
  }

  static @Nullable String namespace(Node node, @Nullable String prefix) {
    for (Element e = start(node); e != null; e = e.getParentElement()) {
      if ("xml".equals(prefix) || "xmlns".equals(prefix)) {
        return "xml".equals(prefix) ? Namespaces.XML : Namespaces.XMLNS;
      }
      if (e.getNamespaceURI() != null && Objects.equals(e.getPrefix(), prefix)) {
        return e.getNamespaceURI();
      }
      String declared = e.getAttributeNS(Namespaces.XMLNS, prefix == null ? "xmlns" : prefix);
      if (declared != null) {
        return declared.isEmpty() ? null : declared;
      }
    }
    return null;
  }

  private static @Nullable Element start(Node node) {
    if (node instanceof Element element) {
      return element;
    }
    if (node instanceof Document document) {
      return document.getDocumentElement();
    }
    return node instanceof Attr attr ? attr.owner : node.getParentElement();
  }
}
