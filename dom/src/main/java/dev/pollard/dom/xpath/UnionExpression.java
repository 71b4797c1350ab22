package dev.pollard.dom.xpath;

import dev.pollard.dom.Node;
import java.util.ArrayList;
import java.util.List;
import org.jaxen.Context;
import org.jaxen.JaxenException;
import org.jaxen.expr.Expr;
import org.jaxen.expr.UnionExpr;

/** The {@code |} operator, sorted as {@link PathExpression} sorts. */
record UnionExpression(Expr left, Expr right) implements UnionExpr {
  @Override
  public Object evaluate(Context context) throws JaxenException {
    List<Node> both = new ArrayList<>(NodeSets.cast(left.evaluate(context)));
    both.addAll(NodeSets.cast(right.evaluate(context)));
    return NodeSets.inDocumentOrder(both);
  }

  @Override
  public Expr getLHS() {
    return left;
  }

  @Override
  public Expr getRHS() {
    return right;
  }

  @Override
  public String getOperator() {
    return "|";
  }

  @Override
  public String getText() {
    return "(" + left.getText() + " | " + right.getText() + ")";
  }

  @Override
  public Expr simplify() {
    return new UnionExpression(left.simplify(), right.simplify());
  }
}
