package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Comment;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ProcessingInstruction;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#serialising-html-fragments">Serializes</a> exactly as
 * {@code innerHTML} does. {@link DocumentWriter} changes some of its steps for writing documents
 * out.
 */
public class HtmlSerializer extends MarkupWalk {
  final MarkupBuffer out = new MarkupBuffer();

  HtmlSerializer(@Nullable Predicate<ShadowRoot> shadowRoots) {
    super(shadowRoots);
  }

  public static String outer(Element element) {
    HtmlSerializer serializer = new HtmlSerializer(null);
    serializer.walk(element, true);
    return serializer.out.toString();
  }

  /** The node's contents, with the shadow trees that the predicate accepts. */
  public static String inner(ParentNode node, @Nullable Predicate<ShadowRoot> shadowRoots) {
    HtmlSerializer serializer = new HtmlSerializer(shadowRoots);
    serializer.walk(node, false);
    return serializer.out.toString();
  }

  static boolean isVoid(Node node) {
    return node instanceof Element element && Tree.type(element).isVoid;
  }

  /** Whether the node's text is written without escapes, because none would be decoded. */
  static boolean holdsRawText(@Nullable Node node) {
    return node instanceof Element element
        && (Tree.type(element).holdsRawText
            || (Tree.is(element, "noscript") && Tree.state(element).scripting));
  }

  /** Writes a start tag, or the whole of a node that has no children. */
  @Override
  void open(Node node) {
    if (node instanceof Element element) {
      startTag(element);
    } else if (node instanceof Text text) {
      text(text);
    } else if (node instanceof Comment comment) {
      out.append("<!--").append(comment.getData()).append("-->");
    } else if (node instanceof DocumentType doctype) {
      doctype(doctype);
    } else if (node instanceof ProcessingInstruction instruction) {
      out.append("<?")
          .append(instruction.getTarget())
          .append(' ')
          .append(instruction.getData())
          .append('>');
    } else if (node instanceof ShadowRoot shadow) {
      out.append("<template shadowrootmode=\"")
          .append(shadow.getMode().getValue())
          .append('"')
          .append(shadow.getDelegatesFocus() ? " shadowrootdelegatesfocus=\"\"" : "")
          .append(shadow.getSerializable() ? " shadowrootserializable=\"\"" : "")
          .append(shadow.getClonable() ? " shadowrootclonable=\"\"" : "")
          .append('>');
    }
  }

  @Override
  void close(Node node) {
    if (node instanceof Element element && !isVoid(element)) {
      out.append('<').append('/').append(tagName(element)).append('>');
    } else if (node instanceof ShadowRoot) {
      out.append("</template>");
    }
  }

  void text(Text text) {
    if (holdsRawText(text.getParentNode())) {
      out.append(text.getData());
    } else {
      escape(text.getData(), false);
    }
  }

  void doctype(DocumentType doctype) {
    out.append("<!DOCTYPE ").append(doctype.getName()).append('>');
  }

  void attribute(Element element, Name name, String value) {
    out.append(' ').append(attributeName(name)).append('=').append('"');
    escape(value, true);
    out.append('"');
  }

  final void escape(String text, boolean inAttribute) {
    for (int at = out.appendPlain(text, 0);
        at < text.length();
        at = out.appendPlain(text, at + 1)) {
      String reference = reference(text.charAt(at), inAttribute);
      if (reference == null) {
        out.append(text.charAt(at));
      } else {
        out.append(reference);
      }
    }
  }

  /** What to write for a character that needs care, or null to write it as it is. */
  @Nullable String reference(char c, boolean inAttribute) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '\u00A0' -> "&nbsp;";
      case '"' -> inAttribute ? "&quot;" : null;
      default -> null;
    };
  }

  private void startTag(Element element) {
    out.append('<').append(tagName(element));
    String is = Tree.isValue(element);
    if (is != null && !Tree.hasAttribute(element, "is")) {
      attribute(element, Name.of("is"), is);
    }
    Name[] names = Tree.attributeNames(element);
    String[] values = Tree.attributeValues(element);
    for (int i = 0; i < names.length; i++) {
      attribute(element, names[i], values[i]);
    }
    out.append('>');
  }

  static String tagName(Element element) {
    Name name = Tree.type(element).name;
    boolean known =
        name.namespace == Namespaces.HTML
            || name.namespace == Namespaces.SVG
            || name.namespace == Namespaces.MATHML;
    return known ? name.localName : name.qualifiedName;
  }

  private static String attributeName(Name name) {
    if (name.namespace == null) {
      return name.localName;
    }
    return switch (name.namespace) {
      case Namespaces.XML -> "xml:".concat(name.localName);
      case Namespaces.XLINK -> "xlink:".concat(name.localName);
      case Namespaces.XMLNS ->
          name.localName == "xmlns" ? "xmlns" : "xmlns:".concat(name.localName);
      default -> name.qualifiedName;
    };
  }
}
