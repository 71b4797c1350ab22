package dev.pollard.webapi.dom;

import dev.pollard.dom.Node;
import dev.pollard.dom.xpath.XPathEvaluatorBase;
import dev.pollard.dom.xpath.XPathExpression;
import dev.pollard.dom.xpath.XPathNSResolver;
import dev.pollard.dom.xpath.XPathResult;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.internal.Global;
import org.jspecify.annotations.Nullable;

/**
 * XPath as script calls it: with a result to reuse, which is ignored, and a resolver that may
 * throw.
 */
public final class ScriptedXPath {
  private ScriptedXPath() {}

  public static XPathResult evaluate(
      XPathExpression expression, Node context, int type, @Nullable XPathResult reused) {
    return expression.evaluate(context, type);
  }

  public static XPathResult evaluate(
      XPathEvaluatorBase evaluator,
      Global global,
      String expression,
      Node context,
      @Nullable XPathNSResolver resolver,
      int type,
      @Nullable XPathResult reused) {
    return createExpression(evaluator, global, expression, resolver).evaluate(context, type);
  }

  public static XPathExpression createExpression(
      XPathEvaluatorBase evaluator,
      Global global,
      String expression,
      @Nullable XPathNSResolver resolver) {
    return evaluator.createExpression(
        expression,
        resolver == null
            ? null
            : prefix -> {
              try {
                return resolver.lookupNamespaceURI(prefix);
              } catch (ScriptException e) {
                global.reportException(e);
                return null;
              }
            });
  }

  public static Node createNSResolver(XPathEvaluatorBase evaluator, Node node) {
    return evaluator.createNSResolver(node);
  }
}
