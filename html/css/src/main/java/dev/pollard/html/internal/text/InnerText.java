package dev.pollard.html.internal.text;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.StyleResolver;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The getters and setters of {@code innerText} and {@code outerText}. */
public final class InnerText {
  private InnerText() {}

  /** Whether the element has a box, as it does unless it or an ancestor is not displayed. */
  public static boolean isRendered(Element element) {
    return Box.of(DocumentStyles.of(Tree.document(element)).resolver(), element) != null;
  }

  /** Whether the element is rendered in a box of its own. */
  public static boolean hasBox(StyleResolver resolver, Element element) {
    Box box = Box.of(resolver, element);
    return box != null && !box.display.equals("contents");
  }

  /** The text as it is rendered, or the text content if the element is not. */
  public static String of(Element element) {
    Box box = Box.of(DocumentStyles.of(Tree.document(element)).resolver(), element);
    return box == null
        ? Objects.requireNonNullElse(element.getTextContent(), "")
        : TextCollector.collect(box);
  }

  public static void replaceChildren(Element element, String text) {
    element.replaceChildren(fragment(element, text));
  }

  public static void replace(Element element, String text) {
    Node parent = element.getParentNode();
    if (parent == null) {
      throw new DOMException(
          "outerText: <" + element.getLocalName() + "> has no parent",
          DOMException.NO_MODIFICATION_ALLOWED_ERROR);
    }
    Node previous = element.getPreviousSibling();
    Node next = element.getNextSibling();
    parent.replaceChild(
        text.isEmpty() ? Tree.document(element).createTextNode("") : fragment(element, text),
        element);
    if (next != null) {
      mergeWithNext(next.getPreviousSibling());
    }
    mergeWithNext(previous);
  }

  /** The text, with a {@code <br>} for each line break. */
  private static DocumentFragment fragment(Element element, String text) {
    Document document = Tree.document(element);
    DocumentFragment fragment = document.createDocumentFragment();
    String[] lines = text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (i > 0) {
        fragment.appendChild(document.createElementNS(Namespaces.HTML, "br"));
      }
      if (!lines[i].isEmpty()) {
        fragment.appendChild(document.createTextNode(lines[i]));
      }
    }
    return fragment;
  }

  private static void mergeWithNext(@Nullable Node node) {
    if (node instanceof Text text && text.getNextSibling() instanceof Text next) {
      text.appendData(next.getData());
      next.remove();
    }
  }
}
