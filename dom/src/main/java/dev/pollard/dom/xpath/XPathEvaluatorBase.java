package dev.pollard.dom.xpath;

import dev.pollard.dom.Node;
import org.jspecify.annotations.Nullable;

/**
 * The web's way into XPath, which a document and an {@link XPathEvaluator} share. {@link
 * Node#selectXPath(String)} is shorter. Only Pollard implements this interface.
 *
 * @see <a href="https://dom.spec.whatwg.org/#mixin-xpathevaluatorbase">DOM Standard</a>
 */
public interface XPathEvaluatorBase {
  /** As {@link XPathExpression#compile(String, XPathNSResolver)}. */
  default XPathExpression createExpression(String expression, @Nullable XPathNSResolver resolver) {
    return XPathExpression.compile(expression, resolver);
  }

  /** Returns the node. In Java, {@code node::lookupNamespaceURI} is a resolver. */
  default Node createNSResolver(Node node) {
    return node;
  }

  /** Evaluates an expression that has no prefixes, to a result of its natural type. */
  default XPathResult evaluate(String expression, Node context) {
    return evaluate(expression, context, null, XPathResult.ANY_TYPE);
  }

  /** Evaluates an expression to a result of the type, a constant of {@link XPathResult}. */
  default XPathResult evaluate(
      String expression, Node context, @Nullable XPathNSResolver resolver, int type) {
    return createExpression(expression, resolver).evaluate(context, type);
  }

  /** The web's full form. As in browsers, the result that is offered for reuse is ignored. */
  default XPathResult evaluate(
      String expression,
      Node context,
      @Nullable XPathNSResolver resolver,
      int type,
      @Nullable XPathResult reused) {
    return evaluate(expression, context, resolver, type);
  }
}
