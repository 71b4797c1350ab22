package dev.pollard.dom;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementCreator;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** Makes the nodes whose arguments need checking. */
final class NodeFactory {
  private NodeFactory() {}

  static Element element(Document document, String localName, @Nullable String is) {
    NameRules.checkElementName("createElement", localName);
    DocumentState state = document.state;
    String name = state.html ? Ascii.toLower(localName) : localName;
    boolean html = state.html || state.contentType.equals("application/xhtml+xml");
    return element(document, html ? ElementType.html(name) : ElementType.of(Name.of(name)), is);
  }

  static <T extends Element> T typedElement(Document document, String localName, Class<T> type) {
    Element element = element(document, localName, null);
    if (!type.isInstance(element)) {
      throw new IllegalArgumentException(
          "createElement: %s is of the class %s, not %s"
              .formatted(element, element.getClass().getSimpleName(), type.getSimpleName()));
    }
    return type.cast(element);
  }

  /** <a href="https://dom.spec.whatwg.org/#concept-create-element">Creates an element</a>. */
  static Element element(Document document, ElementType type, @Nullable String is) {
    ElementCreator custom = document.state.customElements;
    Element element = custom == null ? null : custom.construct(document, type, is);
    if (element == null) {
      element = type.create(document);
      Tree.setIsValue(element, is);
    }
    return element;
  }

  static CDATASection cdataSection(Document document, String data) {
    if (document.state.html) {
      throw new DOMException(
          "createCDATASection: an HTML document has no CDATA sections",
          DOMException.NOT_SUPPORTED_ERROR);
    }
    ensureLacks("createCDATASection", data, "]]>");
    return new CDATASection(document, data);
  }

  static ProcessingInstruction processingInstruction(
      Document document, String target, String data) {
    NameRules.checkXmlName("createProcessingInstruction", target);
    ensureLacks("createProcessingInstruction", data, "?>");
    return new ProcessingInstruction(document, target, data);
  }

  private static void ensureLacks(String operation, String data, String end) {
    if (data.contains(end)) {
      throw new DOMException(
          operation + ": the data holds \"" + end + "\"", DOMException.INVALID_CHARACTER_ERROR);
    }
  }
}
