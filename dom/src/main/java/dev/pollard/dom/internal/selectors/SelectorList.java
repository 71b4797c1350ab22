package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Selectors separated by commas. */
public final class SelectorList {
  private final List<ComplexSelector> members;
  private final ComplexSelector[] ofElements;

  private final int depth;

  /**
   * Makes a list.
   *
   * @param depth how many levels matching may recurse
   */
  SelectorList(List<ComplexSelector> members, int depth) {
    this.members = members;

    this.depth = depth;
    List<ComplexSelector> matchable = new ArrayList<>();
    for (ComplexSelector member : members) {
      if (member.pseudoElements().isEmpty()) {
        matchable.add(member);
      }
    }
    ofElements = matchable.toArray(new ComplexSelector[0]);
  }

  /** Whether a member matches the element itself. Those with pseudo-elements never do. */
  public boolean matches(Element element, MatchContext context) {
    for (ComplexSelector member : ofElements) {
      if (member.matches(element, context)) {
        return true;
      }
    }
    return false;
  }

  /** The root's first descendant after {@code previous} that matches, or null. */
  public @Nullable Element nextMatch(Node previous, Node root, MatchContext context) {
    Element element = Traversal.nextElement(previous, root);
    while (element != null && !matches(element, context)) {
      context.addCandidate();
      element = Traversal.nextElement(element, root);
    }
    context.addCandidate();
    return element;
  }

  public void addMatches(Element[] candidates, MatchContext context, List<Element> found) {
    for (Element candidate : candidates) {
      context.addCandidate();
      if (matches(candidate, context)) {
        found.add(candidate);
      }
    }
  }

  /** An ID that every match or one of its ancestors has, if there is one. */
  public @Nullable String enclosingId() {
    return members.size() == 1 ? members.get(0).enclosingId() : null;
  }

  public List<ComplexSelector> members() {
    return members;
  }

  int depth() {
    return depth;
  }

  int specificity() {
    int highest = 0;
    for (ComplexSelector member : members) {
      highest = Math.max(highest, member.specificity());
    }
    return highest;
  }

  boolean seesHost() {
    for (ComplexSelector member : members) {
      if (member.subject().seesHost()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    StringJoiner out = new StringJoiner(", ");
    for (ComplexSelector member : members) {
      out.add(member.toString());
    }
    return out.toString();
  }

  void describe(Dependencies into, Reach reach) {
    members.forEach(member -> member.describe(into, reach));
  }
}
