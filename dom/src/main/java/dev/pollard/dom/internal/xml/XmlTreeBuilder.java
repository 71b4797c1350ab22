package dev.pollard.dom.internal.xml;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementCreator;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Makes the nodes that {@link XmlReader} finds. */
final class XmlTreeBuilder {

  private final ParentNode root;
  private final Deque<ParentNode> open = new ArrayDeque<>();

  private @Nullable Element script;
  private int line;

  /** A fragment takes the place of the outermost element. */
  XmlTreeBuilder(ParentNode root) {
    this.root = root;
    if (root instanceof Document) {
      open.push(root);
    }
  }

  void doctype(String name, String publicId, String systemId) {
    append(Tree.ACCESS.createDoctype(document(), name, publicId, systemId));
  }

  void startElement(ElementType type, Name[] names, String[] values, int line) {
    this.line = line;
    if (open.isEmpty()) {
      open.push(root);
      return;
    }
    Element element = create(type, names, values);
    append(element);
    open.push(element);
  }

  void endElement() {
    if (open.pop() instanceof Element element) {
      ElementSteps<Element> steps = Tree.type(element).steps;
      if (steps != null) {
        steps.parsingFinished(element);
      }
      boolean svg = Namespaces.SVG.equals(element.getNamespaceURI());
      if (Tree.is(element, "script") || (svg && element.getLocalName().equals("script"))) {
        script = Tree.document(element) == root ? element : null;
      }
    }
  }

  void text(String data) {
    append(document().createTextNode(data));
  }

  void cdata(String data) {
    append(document().createCDATASection(data));
  }

  void comment(String data) {
    append(document().createComment(data));
  }

  void processingInstruction(String target, String data) {
    append(document().createProcessingInstruction(target, data));
  }

  /** The script that has ended since the last call, unless it is in a template. */
  @Nullable Element takeScript() {
    Element ended = script;
    script = null;
    return ended;
  }

  int line() {
    return line;
  }

  Collection<ParentNode> openNodes() {
    return open;
  }

  private Element create(ElementType type, Name[] attributeNames, String[] values) {
    String is = null;
    for (int i = 0; i < values.length; i++) {
      is = attributeNames[i].is("is") ? values[i] : is;
    }
    ElementCreator custom = root instanceof Document ? Tree.state(parent()).customElements : null;
    Element element = custom == null ? null : custom.construct(document(), type, is);
    if (element == null) {
      element = type.create(document());
      Tree.setIsValue(element, is);
      Tree.ACCESS.initAttributes(element, attributeNames, values);
    } else {
      for (int i = 0; i < values.length; i++) {
        Tree.setAttribute(element, attributeNames[i], values[i]);
      }
    }
    return element;
  }

  private ParentNode parent() {
    ParentNode parent = open.getFirst();
    return Tree.is(parent, "template") ? Tree.templateContent((Element) parent) : parent;
  }

  private Document document() {
    return Tree.document(parent());
  }

  private void append(Node node) {
    // A custom element's constructor may have put the element somewhere already.
    if (node.getParentNode() == null) {
      Tree.ACCESS.insertParsed(node, parent(), null);
    }
  }
}
