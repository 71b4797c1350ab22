package dev.pollard.html.internal.custom;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.elements.HTMLUnknownElement;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.scripts.DynamicMarkup;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a custom element by running its constructor at once, as {@code createElement} and the
 * parser do.
 */
public final class Construction {
  private Construction() {}

  /** A constructor that fails is reported, and leaves an element that is never upgraded. */
  static Element create(Document document, ElementType type, Definition definition) {
    ElementClass elementClass = definition.elementClass;
    if (!definition.isAutonomous()) {
      Element element = type.create(document);
      Tree.setIsValue(element, definition.name);
      Reactions.runReporting(elementClass, element, () -> Upgrade.run(element, definition));
      return element;
    }
    try {
      definition.requestedType = type;
      return checked(elementClass.construct(definition), document, definition);
    } catch (RuntimeException | AssertionError e) {
      Element failed = new HTMLUnknownElement(document, type);
      CustomState.start(failed, null).stage = CustomState.Stage.FAILED;
      elementClass.report(failed, e);
      return failed;
    } finally {
      definition.requestedType = null;
    }
  }

  /**
   * <a href="https://html.spec.whatwg.org/#create-an-element-for-the-token">Creates one for the
   * parser</a>.
   */
  public static Element createForParser(
      Document document, ElementType type, Definition definition, Name[] names, String[] values) {
    List<Element> made = new ArrayList<>(1);
    DynamicMarkup.refuseDuring(
        document,
        () -> {
          Page page = Page.of(document);
          if (page != null && definition.constructor != null) {
            page.realm().agent().performMicrotaskCheckpoint();
          }
          Reactions.around(
              () -> {
                Element element = create(document, type, definition);
                made.add(element);
                if (type.steps != null) {
                  type.steps.parsingStarted(element);
                }
                for (int i = 0; i < names.length; i++) {
                  Tree.setAttribute(element, names[i], values[i]);
                }
              });
        });
    return made.get(0);
  }

  private static Element checked(Object result, Document document, Definition definition) {
    String constructor = "the constructor of <" + definition.name + "> ";
    if (!(result instanceof HTMLElement element)) {
      throw new IllegalArgumentException(constructor + "did not give an HTML element");
    }
    String fault =
        element.hasAttributes()
            ? "added attributes"
            : element.hasChildNodes()
                ? "added children"
                : element.getParentNode() != null
                    ? "inserted the element"
                    : element.getOwnerDocument() != document
                            || !element.getLocalName().equals(definition.localName)
                        ? "gave another element"
                        : null;
    if (fault != null) {
      throw new DOMException(constructor + fault, DOMException.NOT_SUPPORTED_ERROR);
    }
    return element;
  }
}
