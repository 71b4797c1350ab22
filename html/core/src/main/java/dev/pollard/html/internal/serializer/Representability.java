package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Comment;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ProcessingInstruction;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.parser.RawText;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/**
 * Refuses a tree whose text would be lost, or would turn into markup, once written and parsed
 * again.
 */
final class Representability extends MarkupWalk {
  private int openNoscripts;
  private boolean pastPlaintext;

  /** The innermost open elements that are not HTML's. */
  private final Deque<Element> foreign = new ArrayDeque<>();

  Representability() {
    super(shadow -> true);
  }

  @Override
  void open(Node node) {
    require(!pastPlaintext, node, "comes after a <plaintext>, which nothing ends");
    if (node instanceof Element element) {
      checkElement(element);
      openNoscripts += Tree.is(element, "noscript") ? 1 : 0;
      if (Tree.type(element).htmlName == null) {
        foreign.push(element);
      }
    } else if (node instanceof Comment comment) {
      String data = comment.getData();
      checkUnescaped(comment, data, "-->", "--!>");
      require(!data.startsWith(">") && !data.startsWith("->"), comment, "starts as a comment ends");
    } else if (node instanceof ProcessingInstruction instruction) {
      checkUnescaped(instruction, instruction.getData(), ">");
    } else if (node instanceof DocumentType doctype) {
      checkUnescaped(
          doctype, doctype.getName() + doctype.getPublicId() + doctype.getSystemId(), ">");
    }
  }

  @Override
  void close(Node node) {
    pastPlaintext |= Tree.is(node, "plaintext");
    openNoscripts -= Tree.is(node, "noscript") ? 1 : 0;
    if (foreign.peek() == node) {
      foreign.pop();
    }
  }

  private void checkElement(Element element) {
    String tag = HtmlSerializer.tagName(element);
    require(
        Ascii.isAlpha(tag.charAt(0)),
        element,
        "has a name that does not start with an ASCII letter");
    if (!element.hasChildNodes()) {
      return;
    }
    require(!HtmlSerializer.isVoid(element), element, "has children, but no end tag");
    boolean raw = HtmlSerializer.holdsRawText(element);
    if ((raw && tag != "noscript") || Tree.is(element, "title") || Tree.is(element, "textarea")) {
      for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
        require(child instanceof Text, element, "has a child that is not text");
      }
    }
    if (raw) {
      checkRawText(
          element,
          element.getFirstChild() == element.getLastChild()
              ? element.getTextContent()
              : Tree.childText(element));
    }
  }

  private void checkRawText(Element element, String text) {
    String name = element.getLocalName();
    if (name != "plaintext" && !RawText.staysInside(name, text)) {
      throw Refusal.of(
          element, "holds text that would move its end tag, such as \"</" + name + ">\"");
    }
    checkNoscripts(element, text);
    // Within SVG or MathML the element would parse back as one of theirs, whose contents are
    // markup.
    if (!foreign.isEmpty() && !holdsHtml(foreign.element())) {
      require(
          text.indexOf('<') < 0 && text.indexOf('&') < 0,
          element,
          "holds \"<\" or \"&\" inside " + foreign.element());
    }
  }

  private static boolean holdsHtml(Element element) {
    return switch (element.getLocalName()) {
      case "foreignObject", "desc", "title" -> element.getNamespaceURI() == Namespaces.SVG;
      case "mi", "mo", "mn", "ms", "mtext" -> element.getNamespaceURI() == Namespaces.MATHML;
      case "annotation-xml" -> {
        String type =
            Ascii.toLower(Objects.requireNonNullElse(Tree.attribute(element, "encoding"), ""));
        yield type.equals("text/html") || type.equals("application/xhtml+xml");
      }
      default -> false;
    };
  }

  private void checkUnescaped(Node node, String data, String... ends) {
    for (String end : ends) {
      if (data.contains(end)) {
        throw Refusal.of(node, "holds \"" + end + "\"");
      }
    }
    checkNoscripts(node, data);
  }

  /** A browser that runs scripts reads all of a {@code <noscript>} as raw text. */
  private void checkNoscripts(Node node, String data) {
    require(
        openNoscripts == 0 || RawText.staysInside("noscript", data),
        node,
        "holds \"</noscript>\" inside a <noscript>");
  }

  private static void require(boolean holds, Node node, String fault) {
    if (!holds) {
      throw Refusal.of(node, fault);
    }
  }
}
