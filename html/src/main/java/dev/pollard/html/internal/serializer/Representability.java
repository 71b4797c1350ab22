package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Comment;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ProcessingInstruction;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.parser.RawText;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a tree whose text would be lost, or would turn into markup, once written and parsed
 * again.
 */
final class Representability extends MarkupWalk {
  private final boolean strict;
  private final @Nullable Encoding encoding;
  private int openNoscripts;
  private boolean pastPlaintext;

  /** The innermost open elements that are not HTML's. */
  private final Deque<Element> foreign = new ArrayDeque<>();

  Representability(boolean strict, @Nullable Encoding encoding) {
    super(shadow -> true);
    this.strict = strict;
    this.encoding = encoding;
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
    } else if (node instanceof Text text) {
      checkCharacters(text, text.getData(), !HtmlSerializer.holdsRawText(text.getParentNode()));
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
    checkCharacters(element, tag, false);
    Name[] names = Tree.attributeNames(element);
    String[] values = Tree.attributeValues(element);
    for (int i = 0; i < names.length; i++) {
      checkCharacters(element, names[i].qualifiedName, false);
      checkCharacters(element, values[i], true);
    }
    if (!strict || !element.hasChildNodes()) {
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
    require(
        name == "plaintext" || RawText.staysInside(name, text),
        element,
        "holds text that would move its end tag, such as \"</" + name + ">\"");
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
        require(false, node, "holds \"" + end + "\"");
      }
    }
    checkNoscripts(node, data);
    checkCharacters(node, data, false);
  }

  /** A browser that runs scripts reads all of a {@code <noscript>} as raw text. */
  private void checkNoscripts(Node node, String data) {
    require(
        openNoscripts == 0 || RawText.staysInside("noscript", data),
        node,
        "holds \"</noscript>\" inside a <noscript>");
  }

  private void checkCharacters(Node node, String text, boolean escapable) {
    require(text.indexOf('\0') < 0, node, "holds U+0000");
    for (int i = 0; encoding != null && i < text.length(); i++) {
      if (text.charAt(i) < 0x80 && encoding != Encoding.ISO_2022_JP) {
        continue;
      }
      int c = text.codePointAt(i);
      i += Character.charCount(c) - 1;
      boolean surrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
      // A reference to one of the C1 controls, or to the escape characters, would not give it back.
      boolean referable = escapable && c >= 0xA0;
      if (surrogate || !(referable || encoding.isUtf16() || encoding.canRepresent(c))) {
        throw refusal(
            node,
            String.format(
                Locale.ROOT,
                "holds U+%04X, which cannot be written there in %s",
                c,
                encoding.getName()));
      }
    }
  }

  private void require(boolean holds, Node node, String fault) {
    if (strict && !holds) {
      throw refusal(node, fault);
    }
  }

  private static DOMException refusal(Node node, String fault) {
    Deque<String> path = new ArrayDeque<>();
    for (Node n = node;
        n != null && !(n instanceof Document) && path.size() < 8;
        n = Traversal.parentOrHost(n)) {
      path.push(
          n instanceof Element e
              ? e.getLocalName() + (e.getId().isEmpty() ? "" : "#" + e.getId())
              : n.getNodeName());
    }
    return new DOMException(
        "serialize: " + String.join(" > ", path) + " " + fault, DOMException.INVALID_STATE_ERROR);
  }
}
