package dev.pollard.dom;

import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element's {@link Attr} nodes, which exist only once someone asks for them. */
final class AttrNodes {
  private static final SparseField<Element, Map<Name, Attr>> OF_ELEMENT = new SparseField<>();

  private AttrNodes() {}

  /** The node for the attribute at the index, or null if there is none. */
  static @Nullable Attr at(Element element, int index) {
    if (index < 0 || index >= element.names.length) {
      return null;
    }
    Attr attr = attached(element).get(element.names[index]);
    return attr != null
        ? attr
        : attach(element, new Attr(element.document, element.names[index], ""));
  }

  /**
   * <a href="https://dom.spec.whatwg.org/#concept-element-attributes-set">Sets an attribute</a>.
   */
  static @Nullable Attr set(Element element, Attr attr) {
    if (attr.owner == element) {
      return attr;
    }
    if (attr.owner != null) {
      throw new DOMException(
          "setAttributeNode: \"" + attr.getName() + "\" belongs to " + attr.owner,
          DOMException.IN_USE_ATTRIBUTE_ERROR);
    }
    int index = Attributes.indexOf(element, attr.name.namespace, attr.name.localName);
    Attr old = at(element, index);
    if (old == null) {
      Attributes.insert(
          element, element.names.length, attach(element, attr).name, attr.detachedValue);
    } else {
      detach(element, index);
      Attributes.change(element, index, attach(element, attr).name, attr.detachedValue);
    }
    return old;
  }

  /** Puts an attribute back as it was: at its index, and with its node if that is still free. */
  static void restore(Element element, int index, Name name, String value, @Nullable Attr node) {
    int present = Attributes.indexOf(element, name.namespace, name.localName);
    Name restored = present < 0 ? name : element.names[present];
    if (node != null && node.owner == null) {
      if (present >= 0) {
        detach(element, present);
      }
      restored = attach(element, node).name;
    }
    if (present < 0) {
      Attributes.insert(element, Math.min(index, element.names.length), restored, value);
    } else {
      Attributes.change(element, present, restored, value);
    }
  }

  /** Removes the attribute, or says that the one of this name was not found. */
  static Attr remove(String operation, @Nullable Attr attr, String name) {
    if (attr == null || attr.owner == null) {
      throw new DOMException(
          operation + ": the element has no such attribute \"" + name + "\"",
          DOMException.NOT_FOUND_ERROR);
    }
    attr.owner.removeAttributeNS(attr.name.namespace, attr.name.localName);
    return attr;
  }

  /** Leaves the attribute's node, if it has one, with its last value and no owner. */
  static void detach(Element element, int index) {
    Map<Name, Attr> nodes = OF_ELEMENT.get(element);
    Attr attr = nodes == null ? null : nodes.remove(element.names[index]);
    if (attr != null) {
      attr.detachedValue = element.values[index];
      attr.owner = null;
      for (TreeObserver observer : element.document.state.observers()) {
        observer.attributeNodeDetached(attr);
      }
    }
  }

  static void followToNewDocument(Element element) {
    Map<Name, Attr> nodes = OF_ELEMENT.get(element);
    if (nodes != null) {
      nodes.values().forEach(attr -> attr.document = element.document);
    }
  }

  private static Attr attach(Element element, Attr attr) {
    attr.owner = element;
    attr.document = element.document;
    attached(element).put(attr.name, attr);
    return attr;
  }

  private static Map<Name, Attr> attached(Element element) {
    return OF_ELEMENT.getOrCreate(element, e -> new HashMap<>(4));
  }
}
