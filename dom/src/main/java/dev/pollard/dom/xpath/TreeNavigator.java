package dev.pollard.dom.xpath;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Comment;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ProcessingInstruction;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jaxen.Context;
import org.jaxen.ContextSupport;
import org.jaxen.DefaultNavigator;
import org.jaxen.FunctionContext;
import org.jaxen.XPath;
import org.jaxen.XPathFunctionContext;
import org.jaxen.function.IdFunction;
import org.jspecify.annotations.Nullable;

/** Tells Jaxen's operators and functions the kinds, names and values of nodes. */
final class TreeNavigator extends DefaultNavigator {
  private static final long serialVersionUID = 1L;

  static final TreeNavigator INSTANCE = new TreeNavigator();
  static final FunctionContext FUNCTIONS = coreFunctions();
  static final ContextSupport SUPPORT = new ContextSupport(null, FUNCTIONS, null, INSTANCE);

  private TreeNavigator() {}

  /** Without Jaxen's extensions, one of which loads documents. */
  private static FunctionContext coreFunctions() {
    XPathFunctionContext functions = new XPathFunctionContext(false);
    IdFunction id = new IdFunction();
    functions.registerFunction(
        null,
        "id",
        (context, arguments) ->
            NodeSets.inDocumentOrder(NodeSets.of((List<?>) id.call(context, arguments))));
    AsNumber.replaceConversions(functions);
    return functions;
  }

  static Context contextAt(Node node, int position, int size) {
    Context context = new Context(SUPPORT);
    context.setNodeSet(List.of(node));
    context.setSize(size);
    context.setPosition(position);
    return context;
  }

  @Override
  public boolean isDocument(Object object) {
    return object instanceof Document;
  }

  /** A fragment counts, so that its string value is all its text. No name test matches it. */
  @Override
  public boolean isElement(Object object) {
    return object instanceof Element || object instanceof DocumentFragment;
  }

  @Override
  public boolean isAttribute(Object object) {
    return object instanceof Attr;
  }

  @Override
  public boolean isText(Object object) {
    return object instanceof Text;
  }

  @Override
  public boolean isComment(Object object) {
    return object instanceof Comment;
  }

  @Override
  public boolean isProcessingInstruction(Object object) {
    return object instanceof ProcessingInstruction;
  }

  @Override
  public boolean isNamespace(Object object) {
    return false;
  }

  @Override
  public String getElementName(Object node) {
    return node instanceof Element element ? element.getLocalName() : "";
  }

  @Override
  public String getElementQName(Object node) {
    return node instanceof Element element ? Tree.type(element).name.qualifiedName : "";
  }

  @Override
  public String getElementNamespaceUri(Object node) {
    return node instanceof Element element ? Objects.toString(element.getNamespaceURI(), "") : "";
  }

  @Override
  public String getAttributeName(Object attr) {
    return ((Attr) attr).getLocalName();
  }

  @Override
  public String getAttributeQName(Object attr) {
    return ((Attr) attr).getName();
  }

  @Override
  public String getAttributeNamespaceUri(Object attr) {
    return Objects.toString(((Attr) attr).getNamespaceURI(), "");
  }

  @Override
  public String getProcessingInstructionTarget(Object node) {
    return ((ProcessingInstruction) node).getTarget();
  }

  @Override
  public String getProcessingInstructionData(Object node) {
    return textOf(node);
  }

  @Override
  public String getElementStringValue(Object node) {
    return textOf(node);
  }

  @Override
  public String getAttributeStringValue(Object node) {
    return textOf(node);
  }

  @Override
  public String getTextStringValue(Object node) {
    return textOf(node);
  }

  @Override
  public String getCommentStringValue(Object node) {
    return textOf(node);
  }

  @Override
  public String getNamespaceStringValue(Object node) {
    return "";
  }

  @Override
  public String getNamespacePrefix(Object node) {
    return "";
  }

  @Override
  public @Nullable Object getParentNode(Object node) {
    return NodeSets.parent((Node) node);
  }

  @Override
  public Iterator<Node> getChildAxisIterator(Object node) {
    return TreeAxis.CHILD.from((Node) node);
  }

  @Override
  public Iterator<Node> getAttributeAxisIterator(Object node) {
    return TreeAxis.ATTRIBUTE.from((Node) node);
  }

  @Override
  public @Nullable Object getElementById(Object context, String id) {
    Node root = NodeSets.root((Node) context);
    if (root instanceof Document document) {
      return document.getElementById(id);
    }
    return root instanceof DocumentFragment fragment ? fragment.getElementById(id) : null;
  }

  @Override
  public XPath parseXPath(String expression) {
    throw new UnsupportedOperationException("Only Jaxen's evaluate() extension calls this");
  }

  private static String textOf(Object node) {
    return Objects.toString(((Node) node).getTextContent(), "");
  }
}
