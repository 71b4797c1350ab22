package dev.pollard.dom.xpath;

import dev.pollard.dom.Node;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import org.jaxen.JaxenException;
import org.jaxen.JaxenRuntimeException;
import org.jaxen.expr.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A compiled XPath 1.0 expression. It is immutable and serializable, and serves any document and
 * thread.
 *
 * <p>In an HTML document a name with no prefix matches HTML elements, in any case. SVG and MathML
 * elements need a prefix, or {@code *[local-name()='svg']}.
 */
public final class XPathExpression extends PlatformObject implements Serializable {
  private static final long serialVersionUID = 1;

  private final String text;

  /** What the resolver said of the prefixes, for compiling again after serialization. */
  private final HashMap<String, String> namespaces = new HashMap<>();

  private final transient Expr expression;

  private XPathExpression(String text, @Nullable XPathNSResolver resolver) {
    this.text = text;
    this.expression =
        ExpressionCompiler.compile(
            text,
            resolver == null
                ? null
                : prefix -> namespaces.computeIfAbsent(prefix, resolver::lookupNamespaceURI));
  }

  /** Compiles an expression that has no prefixes. */
  public static XPathExpression compile(String expression) {
    return compile(expression, null);
  }

  /**
   * Compiles an expression. The resolver is asked now, and not kept.
   *
   * @throws DOMException {@code SyntaxError}, or {@code NamespaceError} for an unknown prefix
   */
  public static XPathExpression compile(String expression, @Nullable XPathNSResolver resolver) {
    return new XPathExpression(expression, resolver);
  }

  /** Evaluates to a result of the expression's natural type. */
  public XPathResult evaluate(Node context) {
    return evaluate(context, XPathResult.ANY_TYPE);
  }

  /**
   * Evaluates to a result of the type, a constant of {@link XPathResult}.
   *
   * @throws IllegalArgumentException if the type is one of nodes and the value is not
   */
  public XPathResult evaluate(Node context, int type) {
    Object value = valueAt(context);
    if (type == XPathResult.ANY_TYPE
        ? value instanceof List
        : type >= XPathResult.UNORDERED_NODE_ITERATOR_TYPE
            && type <= XPathResult.FIRST_ORDERED_NODE_TYPE) {
      value = nodesOf(value);
    }
    return new XPathResult(context, value, type);
  }

  /**
   * The nodes that the expression selects, in document order. The list does not change afterwards.
   *
   * @throws IllegalArgumentException if the value is a number, a string or a boolean
   */
  public List<Node> select(Node context) {
    return nodesOf(valueAt(context));
  }

  private Object valueAt(Node context) {
    if (context.getNodeType() == Node.DOCUMENT_TYPE_NODE) {
      throw new DOMException(
          "XPath: a doctype cannot be the context node", DOMException.NOT_SUPPORTED_ERROR);
    }
    try {
      return expression.evaluate(TreeNavigator.contextAt(context, 1, 1));
    } catch (JaxenException | JaxenRuntimeException e) {
      throw ExpressionCompiler.syntaxError(text, "cannot be evaluated: " + e.getMessage(), e);
    } catch (StackOverflowError e) {
      throw ExpressionCompiler.tooDeep(text);
    }
  }

  private List<Node> nodesOf(Object value) {
    try {
      return NodeSets.cast(value).stream().map(NodeSets::real).toList();
    } catch (JaxenException e) {
      throw new IllegalArgumentException("XPath: \"" + text + "\" " + e.getMessage(), e);
    }
  }

  /** The expression as it was given. */
  @Override
  public String toString() {
    return text;
  }

  private Object readResolve() {
    return compile(text, namespaces::get);
  }
}
