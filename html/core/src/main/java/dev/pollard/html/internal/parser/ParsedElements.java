package dev.pollard.html.internal.parser;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.internal.custom.Construction;
import dev.pollard.html.internal.custom.Definition;
import dev.pollard.html.internal.custom.Definitions;
import dev.pollard.vendor.htmlparser.impl.HtmlAttributes;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#create-an-element-for-the-token">Creates elements</a> for
 * start tags.
 */
final class ParsedElements {
  private final ValueLists valueLists = new ValueLists();

  /** Makes the element. A custom one is upgraded later. */
  Element create(Document owner, ElementType type, HtmlAttributes attributes) {
    Element element = type.create(owner);
    Name[] names = attributes.getLength() == 0 ? Name.NONE : DomNames.names(attributes);
    String[] values = valueLists.of(attributes);
    for (int i = 0; i < names.length; i++) {
      if (names[i].is("is")) {
        Tree.setIsValue(element, values[i]);
      }
    }
    Tree.ACCESS.initAttributes(element, names, values);
    return element;
  }

  /** As {@link #create}, but runs a custom element's constructor at once. */
  Element construct(Document owner, ElementType type, HtmlAttributes attributes) {
    Definition definition = Definitions.lookUp(owner, type, attributes.getValue("is"));
    return definition == null
        ? create(owner, type, attributes)
        : Construction.createForParser(
            owner, type, definition, DomNames.names(attributes), valueLists.of(attributes));
  }

  /**
   * Adds the attributes that the element lacks, for a second {@code <html>} or {@code <body>} tag.
   */
  static void merge(Element element, HtmlAttributes attributes, ParseLimits limits) {
    Name[] names = DomNames.names(attributes);
    for (int i = 0; i < names.length; i++) {
      if (Tree.hasAttribute(element, names[i].localName)) {
        continue;
      }
      if (Tree.attributeNames(element).length >= limits.getMaxAttributes()) {
        throw Refusals.tooManyAttributes(element.getLocalName(), limits);
      }
      Tree.setAttribute(element, names[i], attributes.getValueNoBoundsCheck(i));
    }
  }

  static @Nullable ShadowRoot attachShadow(
      Element host, String mode, boolean clonable, boolean serializable, boolean delegatesFocus) {
    String keyword = Ascii.toLower(mode);
    if (!keyword.equals("open") && !keyword.equals("closed")) {
      return null;
    }
    return Tree.ACCESS.attachDeclarativeShadow(
        host,
        ShadowRootInit.builder()
            .mode(ShadowRootMode.of(keyword))
            .clonable(clonable)
            .serializable(serializable)
            .delegatesFocus(delegatesFocus)
            .build());
  }
}
