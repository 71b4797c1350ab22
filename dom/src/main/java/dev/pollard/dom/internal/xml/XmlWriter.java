package dev.pollard.dom.internal.xml;

import dev.pollard.dom.CDATASection;
import dev.pollard.dom.Comment;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ProcessingInstruction;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** <a href="https://w3c.github.io/DOM-Parsing/#xml-serialization">XML serialization</a>. */
public final class XmlWriter {

  /** An element whose end tag is still to come, with the default namespace of its children. */
  private record Open(Element element, String tagName, String defaultNamespace) {}

  private final StringBuilder out = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private final PrefixScope prefixes = new PrefixScope();
  private final @Nullable String strictOperation;

  private XmlWriter(@Nullable String strictOperation) {
    this.strictOperation = strictOperation;
  }

  /** The node as XML, well-formed or not. */
  public static String lenient(Node node) {
    return new XmlWriter(null).write(node, true);
  }

  /** The node as well-formed XML, or else an {@code InvalidStateError} that names the operation. */
  public static String outer(String operation, Node node) {
    return new XmlWriter(operation).write(node, true);
  }

  /** As {@link #outer}, for the node's children or a template's content. */
  public static String inner(String operation, Node node) {
    return new XmlWriter(operation).write(node, false);
  }

  /** A start tag that declares the namespaces that are in force at the element. */
  static String startTagInScopeOf(Element context, String tagName) {
    Map<String, String> declarations = new LinkedHashMap<>();
    for (Element element = context; element != null; element = element.getParentElement()) {
      declarations.putIfAbsent(
          element.getPrefix() == null ? "xmlns" : "xmlns:" + element.getPrefix(),
          Objects.toString(element.getNamespaceURI(), ""));
      for (Attribute attr : Attribute.of(element)) {
        if (Namespaces.XMLNS.equals(attr.name().namespace)) {
          declarations.putIfAbsent(attr.name().qualifiedName, attr.value());
        }
      }
    }
    XmlWriter writer = new XmlWriter(null);
    declarations.forEach(writer::writeAttribute);
    return "<" + tagName + writer.out + ">";
  }

  private String write(Node root, boolean withRoot) {
    if (withRoot && !(root instanceof Document || root instanceof DocumentFragment)) {
      writeTree(root);
      return out.toString();
    }
    if (withRoot) {
      check(root);
    }
    for (Node child = Tree.firstMarkupChild(root); child != null; child = child.getNextSibling()) {
      writeTree(child);
    }
    return out.toString();
  }

  private void writeTree(Node root) {
    Node node = root;
    while (node != null) {
      check(node);
      Node child = Tree.firstMarkupChild(node);
      if (node instanceof Element element) {
        writeStartTag(element, child == null);
      } else {
        writeLeaf(node);
      }
      node = child != null ? child : closeUpToNext(node);
    }
  }

  private @Nullable Node closeUpToNext(Node written) {
    Node node = written;
    while (!open.isEmpty() && node.getNextSibling() == null) {
      Open parent = open.pop();
      out.append("</").append(parent.tagName).append('>');
      prefixes.leave();
      node = parent.element;
    }
    return open.isEmpty() ? null : node.getNextSibling();
  }

  private void check(Node node) {
    String fault = strictOperation == null ? null : WellFormed.fault(node);
    if (fault != null) {
      String place = open.isEmpty() ? "" : " in <" + open.getFirst().tagName + ">";
      throw new DOMException(
          strictOperation + ": " + node.getNodeName() + place + " " + fault,
          DOMException.INVALID_STATE_ERROR);
    }
  }

  private void writeLeaf(Node node) {
    if (node instanceof CDATASection section) {
      out.append("<![CDATA[").append(section.getData()).append("]]>");
    } else if (node instanceof Text text) {
      escape(text.getData(), false);
    } else if (node instanceof Comment comment) {
      out.append("<!--").append(comment.getData()).append("-->");
    } else if (node instanceof ProcessingInstruction instruction) {
      out.append("<?")
          .append(instruction.getTarget())
          .append(' ')
          .append(instruction.getData())
          .append("?>");
    } else if (node instanceof DocumentType doctype) {
      writeDoctype(doctype);
    }
  }

  private void writeDoctype(DocumentType doctype) {
    String publicId = doctype.getPublicId();
    String systemId = doctype.getSystemId();
    out.append("<!DOCTYPE ").append(doctype.getName());
    if (!publicId.isEmpty()) {
      out.append(" PUBLIC \"").append(publicId).append('"');
    } else if (!systemId.isEmpty()) {
      out.append(" SYSTEM");
    }
    boolean strict = strictOperation != null;
    // The standard leaves out an empty system ID and always uses '"'. Neither need parse again.
    if (!systemId.isEmpty() || (strict && !publicId.isEmpty())) {
      char quote = strict && systemId.contains("\"") ? '\'' : '"';
      out.append(' ').append(quote).append(systemId).append(quote);
    }
    out.append('>');
  }

  private void writeStartTag(Element element, boolean empty) {
    prefixes.enter();
    List<Attribute> attributes = Attribute.of(element);
    String namespace = Objects.toString(element.getNamespaceURI(), "");
    String inherited = open.isEmpty() ? "" : open.getFirst().defaultNamespace;
    String declared = recordDeclarations(attributes);
    boolean inherits = namespace.equals(inherited);
    String tagName = element.getLocalName();
    out.append('<');
    if (inherits
        || namespace.isEmpty()
        || (element.getPrefix() == null && prefixes.prefixFor(namespace, null) == null)) {
      out.append(tagName);
      // Without a prefix, an xmlns attribute is kept only if it is both needed and true.
      declared = !inherits && namespace.equals(declared) ? declared : null;
      if (!inherits && declared == null) {
        writeAttribute("xmlns", namespace);
      }
      inherited = namespace;
    } else {
      tagName = writePrefixedName(element, namespace);
    }
    writeAttributes(attributes, declared);
    if (empty) {
      writeEmptyEnd(element, tagName);
      prefixes.leave();
    } else {
      out.append('>');
      open.push(new Open(element, tagName, Objects.toString(declared, inherited)));
    }
  }

  /** Writes the name, and a declaration if its prefix needs one. Returns the name. */
  private String writePrefixedName(Element element, String namespace) {
    String known = prefixes.prefixFor(namespace, element.getPrefix());
    String prefix =
        known != null ? known : declare(element.getPrefix(), namespace, prefixes::isDeclaredHere);
    String tagName = prefix + ":" + element.getLocalName();
    out.append(tagName);
    if (known == null) {
      writeAttribute("xmlns:" + prefix, namespace);
    }
    return tagName;
  }

  /** Of the declarations of a default namespace, writes only the first that has the given value. */
  private void writeAttributes(List<Attribute> attributes, @Nullable String defaultNamespace) {
    String wanted = defaultNamespace;
    for (Attribute attr : attributes) {
      if (!isDefaultDeclaration(attr)) {
        writeAttribute(qualifiedName(attr), attr.value());
      } else if (attr.value().equals(wanted)) {
        writeAttribute("xmlns", attr.value());
        wanted = null;
      }
    }
  }

  private void writeEmptyEnd(Element element, String tagName) {
    if (!Namespaces.HTML.equals(element.getNamespaceURI())) {
      out.append("/>");
    } else if (Tree.type(element).isVoid || Tree.is(element, "menuitem")) {
      out.append(" />");
    } else {
      out.append("></").append(tagName).append('>');
    }
  }

  /** Notes the element's own prefixes, and returns the default namespace that it declares. */
  private @Nullable String recordDeclarations(List<Attribute> attributes) {
    String defaultNamespace = null;
    for (Attribute attr : attributes) {
      if (isDefaultDeclaration(attr)) {
        defaultNamespace = attr.value();
      } else if (Namespaces.XMLNS.equals(attr.name().namespace)) {
        prefixes.declare(attr.name().localName, attr.value());
      }
    }
    return defaultNamespace;
  }

  /** The HTML parser leaves {@code xmlns} in no namespace, but it would read as a declaration. */
  private static boolean isDefaultDeclaration(Attribute attr) {
    String namespace = attr.name().namespace;
    return attr.name().qualifiedName.equals("xmlns")
        && (namespace == null || namespace.equals(Namespaces.XMLNS));
  }

  /** The name to write, after writing a declaration of its prefix if it needs one. */
  private String qualifiedName(Attribute attr) {
    String namespace = attr.name().namespace;
    if (namespace == null || namespace.equals(Namespaces.XMLNS)) {
      return attr.name().qualifiedName;
    }
    String prefix = prefixes.prefixFor(namespace, attr.name().prefix);
    if (prefix == null) {
      prefix = declare(attr.name().prefix, namespace, prefixes::isDeclared);
      writeAttribute("xmlns:" + prefix, namespace);
    }
    return prefix + ":" + attr.name().localName;
  }

  private String declare(@Nullable String wanted, String namespace, Predicate<String> isTaken) {
    if (wanted == null || isTaken.test(wanted)) {
      return prefixes.generate(namespace);
    }
    prefixes.declare(wanted, namespace);
    return wanted;
  }

  private void writeAttribute(String name, String value) {
    out.append(' ').append(name).append("=\"");
    escape(value, true);
    out.append('"');
  }

  private void escape(String text, boolean inAttribute) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '&') {
        out.append("&amp;");
      } else if (c == '<') {
        out.append("&lt;");
      } else if (c == '>') {
        out.append("&gt;");
      } else if (inAttribute && c == '"') {
        out.append("&quot;");
      } else if (inAttribute
          ? c == '\t' || c == '\n' || c == '\r'
          : c == '\r' && strictOperation != null) {
        out.append("&#").append((int) c).append(';');
      } else {
        out.append(c);
      }
    }
  }
}
