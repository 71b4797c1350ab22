package dev.pollard.dom.xpath;

import dev.pollard.dom.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jaxen.Context;
import org.jaxen.JaxenException;
import org.jaxen.expr.Expr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.NumberExpr;
import org.jaxen.expr.Predicate;
import org.jaxen.expr.Step;
import org.jaxen.function.BooleanFunction;

/**
 * A <a href="https://www.w3.org/TR/xpath-10/#location-paths">location path</a>. Jaxen's own sorts
 * by walking siblings for each comparison, which is quadratic on a long list.
 */
final class PathExpression implements LocationPath {
  private static final long serialVersionUID = 1L;

  private final boolean absolute;
  private final ArrayList<Step> steps = new ArrayList<>();

  PathExpression(boolean absolute) {
    this.absolute = absolute;
  }

  @Override
  public Object evaluate(Context context) throws JaxenException {
    List<Node> nodes = NodeSets.cast(context.getNodeSet());
    nodes = absolute ? List.of(NodeSets.root(nodes.get(0))) : NodeSets.inDocumentOrder(nodes);
    for (Step step : steps) {
      nodes = nodes.size() == 1 ? stepFrom(nodes.get(0), step) : stepFromAll(nodes, step);
    }
    return nodes;
  }

  private static List<Node> stepFromAll(List<Node> origins, Step step) throws JaxenException {
    List<Node> found = new ArrayList<>();
    if (step.getPredicates().isEmpty()) {
      for (Node node : TreeAxis.of(step).fromAll(origins)) {
        if (step.matches(node, TreeNavigator.SUPPORT)) {
          found.add(node);
        }
      }
      return NodeSets.inDocumentOrder(found);
    }
    Set<Node> distinct = new HashSet<>();
    for (Node origin : origins) {
      stepFrom(origin, step).stream().filter(distinct::add).forEach(found::add);
    }
    return NodeSets.inDocumentOrder(found);
  }

  private static List<Node> stepFrom(Node origin, Step step) throws JaxenException {
    TreeAxis axis = TreeAxis.of(step);
    double enough = nodesNeeded(step);
    List<Node> found = new ArrayList<>();
    for (Iterator<Node> walk = axis.from(origin); found.size() < enough && walk.hasNext(); ) {
      Node node = walk.next();
      if (step.matches(node, TreeNavigator.SUPPORT)) {
        found.add(node);
      }
    }
    for (Object predicate : step.getPredicates()) {
      found = filter(found, (Predicate) predicate);
    }
    if (axis.isReverse()) {
      Collections.reverse(found);
    }
    return found;
  }

  /** Shortcut: {@code following-sibling::dd[1]} need not look past the first. */
  private static double nodesNeeded(Step step) {
    List<?> predicates = step.getPredicates();
    return !predicates.isEmpty()
            && ((Predicate) predicates.get(0)).getExpr() instanceof NumberExpr position
        ? position.getNumber().doubleValue()
        : Double.POSITIVE_INFINITY;
  }

  private static List<Node> filter(List<Node> nodes, Predicate predicate) throws JaxenException {
    List<Node> kept = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Object value = predicate.evaluate(TreeNavigator.contextAt(nodes.get(i), i + 1, nodes.size()));
      if (value instanceof Number position
          ? position.doubleValue() == i + 1
          : BooleanFunction.evaluate(value, TreeNavigator.INSTANCE)) {
        kept.add(nodes.get(i));
      }
    }
    return kept;
  }

  @Override
  public void addStep(Step step) {
    steps.add(step);
  }

  @Override
  public List<Step> getSteps() {
    return steps;
  }

  @Override
  public boolean isAbsolute() {
    return absolute;
  }

  @Override
  public String getText() {
    return steps.stream()
        .map(Step::getText)
        .collect(Collectors.joining("/", absolute ? "/" : "", ""));
  }

  @Override
  public Expr simplify() {
    steps.forEach(Step::simplify);
    return this;
  }
}
