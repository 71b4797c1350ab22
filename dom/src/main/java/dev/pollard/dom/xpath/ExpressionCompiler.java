package dev.pollard.dom.xpath;

import dev.pollard.dom.internal.Namespaces;
import dev.pollard.webidl.DOMException;
import org.jaxen.JaxenException;
import org.jaxen.JaxenHandler;
import org.jaxen.UnresolvableException;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.DefaultXPathFactory;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.Step;
import org.jaxen.expr.UnionExpr;
import org.jaxen.expr.VariableReferenceExpr;
import org.jaxen.saxpath.Operator;
import org.jaxen.saxpath.SAXPathException;
import org.jaxen.saxpath.XPathSyntaxException;
import org.jaxen.saxpath.base.XPathReader;
import org.jspecify.annotations.Nullable;

/** Has Jaxen parse an expression, and puts this package's paths, operators and name tests in it. */
final class ExpressionCompiler extends DefaultXPathFactory {
  private static final int LONGEST_QUOTE = 200;

  private final String text;
  private final @Nullable XPathNSResolver resolver;

  private ExpressionCompiler(String text, @Nullable XPathNSResolver resolver) {
    this.text = text;
    this.resolver = resolver;
  }

  static Expr compile(String text, @Nullable XPathNSResolver resolver) {
    JaxenHandler handler = new JaxenHandler();
    handler.setXPathFactory(new ExpressionCompiler(text, resolver));
    XPathReader reader = new XPathReader();
    reader.setXPathHandler(handler);
    try {
      reader.parse(text);
      return handler.getXPathExpr().getRootExpr();
    } catch (XPathSyntaxException e) {
      throw syntaxError(
          text, "does not parse at column " + (e.getPosition() + 1) + ": " + e.getMessage(), e);
    } catch (SAXPathException e) {
      throw syntaxError(text, "does not parse: " + e.getMessage(), e);
    } catch (StackOverflowError e) {
      // Jaxen recurses over an expression in several ways and has no limit to set.
      throw tooDeep(text);
    }
  }

  static DOMException tooDeep(String text) {
    return syntaxError(text, "is nested too deeply", null);
  }

  static DOMException syntaxError(String text, String fault, @Nullable Throwable cause) {
    String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return new DOMException("XPath: \"" + quote + "\" " + fault, DOMException.SYNTAX_ERROR, cause);
  }

  @Override
  public LocationPath createAbsoluteLocationPath() {
    return new PathExpression(true);
  }

  @Override
  public LocationPath createRelativeLocationPath() {
    return new PathExpression(false);
  }

  @Override
  public UnionExpr createUnionExpr(Expr left, Expr right) {
    return new UnionExpression(left, right);
  }

  @Override
  public BinaryExpr createEqualityExpr(Expr left, Expr right, int operator) {
    return new Comparison(left, right, operator);
  }

  @Override
  public BinaryExpr createRelationalExpr(Expr left, Expr right, int operator) {
    return new Comparison(left, right, operator);
  }

  @Override
  public BinaryExpr createAdditiveExpr(Expr left, Expr right, int operator) throws JaxenException {
    return super.createAdditiveExpr(new AsNumber(left), new AsNumber(right), operator);
  }

  @Override
  public BinaryExpr createMultiplicativeExpr(Expr left, Expr right, int operator)
      throws JaxenException {
    return super.createMultiplicativeExpr(new AsNumber(left), new AsNumber(right), operator);
  }

  @Override
  public Expr createUnaryExpr(Expr operand, int operator) throws JaxenException {
    return super.createUnaryExpr(
        operator == Operator.NEGATIVE ? new AsNumber(operand) : operand, operator);
  }

  @Override
  public Step createNameStep(int axis, String prefix, String localName) throws JaxenException {
    String namespace = prefix.isEmpty() ? null : resolve(prefix);
    return new NameTest(getIterableAxis(axis), prefix, namespace, localName);
  }

  @Override
  public FunctionCallExpr createFunctionCallExpr(String prefix, String name) throws JaxenException {
    try {
      TreeNavigator.FUNCTIONS.getFunction(prefix.isEmpty() ? null : prefix, prefix, name);
    } catch (UnresolvableException e) {
      throw syntaxError(text, "calls " + name + "(), which is not in XPath 1.0", e);
    }
    return super.createFunctionCallExpr(prefix, name);
  }

  @Override
  public VariableReferenceExpr createVariableReferenceExpr(String prefix, String name) {
    throw syntaxError(text, "uses $" + name + ", but there are no variables", null);
  }

  private String resolve(String prefix) {
    String namespace = resolver == null ? null : resolver.lookupNamespaceURI(prefix);
    if (namespace == null && prefix.equals("xml")) {
      return Namespaces.XML;
    }
    if (namespace == null) {
      throw new DOMException(
          "XPath: the prefix \"" + prefix + "\" in \"" + text + "\" has no namespace",
          DOMException.NAMESPACE_ERROR);
    }
    return namespace;
  }
}
