package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reads and writes of the tree that Pollard makes most often. Names passed here must be
 * interned, as literals are: they are compared by identity. No read allocates or writes.
 */
public final class Tree {
  /** Whatever else Pollard may do to the tree and users may not. */
  public static final TreeAccess ACCESS = TreeAccess.load();

  private static final SparseField<Element, String> IS_VALUE = new SparseField<>();

  private Tree() {}

  /** The node document: for a document, itself. */
  public static Document document(Node node) {
    return ACCESS.document(node);
  }

  /** The state of the node's document. */
  public static DocumentState state(Node node) {
    return ACCESS.state(node);
  }

  public static boolean isInShadowTree(Node node) {
    return ACCESS.isInShadowTree(node);
  }

  public static ElementType type(Element element) {
    return ACCESS.type(element);
  }

  /** Whether the node is the HTML element of this name. */
  public static boolean is(@Nullable Node node, String htmlName) {
    return node instanceof Element element && type(element).htmlName == htmlName;
  }

  /** The parent's first child that is the HTML element of this name. */
  public static @Nullable Element firstChild(Node parent, String htmlName) {
    Node child = parent.getFirstChild();
    while (child != null && !is(child, htmlName)) {
      child = child.getNextSibling();
    }
    return (Element) child;
  }

  /** The data of the node's text children, joined. */
  public static String childText(Node parent) {
    StringBuilder text = new StringBuilder();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text part) {
        text.append(part.getData());
      }
    }
    return text.toString();
  }

  /** The names of the attributes, in an array that elements share and nobody may change. */
  public static Name[] attributeNames(Element element) {
    return ACCESS.attributeNames(element);
  }

  /** The values that go with {@link #attributeNames}, likewise. */
  public static String[] attributeValues(Element element) {
    return ACCESS.attributeValues(element);
  }

  /** The value of the attribute with this name and no namespace, or null. */
  public static @Nullable String attribute(Element element, String name) {
    Name[] names = attributeNames(element);
    for (int i = 0; i < names.length; i++) {
      if (names[i].plainName == name) {
        return attributeValues(element)[i];
      }
    }
    return null;
  }

  public static boolean hasAttribute(Element element, String name) {
    return attribute(element, name) != null;
  }

  /** Whether the element's {@code rel} has the keyword, in any case. */
  public static boolean hasRel(Element element, String keyword) {
    String rel = attribute(element, "rel");
    return rel != null && Ascii.containsTokenIgnoreCase(rel, keyword);
  }

  /** Sets the attribute with this name and no namespace. Null removes it. */
  public static void setAttribute(Element element, String name, @Nullable String value) {
    if (value == null) {
      element.removeAttributeNS(null, name);
    } else {
      setAttribute(element, Name.of(name), value);
    }
  }

  /** Sets an attribute without validating its name. */
  public static void setAttribute(Element element, Name name, String value) {
    ACCESS.setAttribute(element, name, value);
  }

  /** The name of the customized built-in element that this one was made as, or null. */
  public static @Nullable String isValue(Element element) {
    return IS_VALUE.get(element);
  }

  public static void setIsValue(Element element, @Nullable String is) {
    IS_VALUE.set(element, is);
  }

  /** The element's shadow root, even a closed one. */
  public static @Nullable ShadowRoot shadowRoot(Element element) {
    return ACCESS.shadowRoot(element);
  }

  /** The contents of a {@code <template>}, made on first use. */
  public static DocumentFragment templateContent(Element template) {
    return Objects.requireNonNull(ACCESS.templateContent(template, true));
  }

  /** The first node that markup shows inside this one: for a template, that of its contents. */
  public static @Nullable Node firstMarkupChild(Node node) {
    Node holder = is(node, "template") ? ACCESS.templateContent((Element) node, false) : node;
    return holder == null ? null : holder.getFirstChild();
  }
}
