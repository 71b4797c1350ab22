package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.selectors.ComplexSelector;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.html.internal.css.sheets.ScopeRule;
import dev.pollard.html.internal.css.sheets.Sheet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a selector inside {@code @scope}. */
final class Scoping {
  /** A root is sought among so many ancestors, which keeps the work linear in a very deep tree. */
  private static final int MAX_DISTANCE = 256;

  static final int NO_MATCH = -1;

  private Scoping() {}

  /**
   * How many generations above the element lies the nearest root for which the selector matches.
   */
  static int proximity(
      List<ScopeRule> scopes, Element element, ComplexSelector selector, MatchContext context) {
    ScopeRule innermost = scopes.get(scopes.size() - 1);
    // Shortcut: the element must be in each outer scope, but its root may lie outside them.
    for (ScopeRule outer : scopes.subList(0, scopes.size() - 1)) {
      if (proximity(outer, element, null, context) == NO_MATCH) {
        return NO_MATCH;
      }
    }
    return proximity(innermost, element, selector, context);
  }

  private static int proximity(
      ScopeRule scope, Element element, @Nullable ComplexSelector selector, MatchContext context) {
    int distance = 0;
    for (Element root = element;
        root != null && distance < MAX_DISTANCE;
        root = root.getParentElement(), distance++) {
      MatchContext scoped = isRoot(scope, root, context) ? context.scopedTo(root) : null;
      if (scoped != null
          && (selector == null || selector.matches(element, scoped))
          && !isBeyondLimit(scope.end(), element, root, scoped)) {
        return distance;
      }
    }
    return NO_MATCH;
  }

  private static boolean isRoot(ScopeRule scope, Element element, MatchContext context) {
    SelectorList start = scope.start();
    if (start != null) {
      return start.matches(element, context);
    }
    Sheet sheet = scope.sheet();
    Element owner = sheet == null ? null : sheet.ownerNode();
    return owner == null ? element.getParentElement() == null : owner.getParentElement() == element;
  }

  private static boolean isBeyondLimit(
      @Nullable SelectorList limits, Element element, Element root, MatchContext scoped) {
    for (Element step = element;
        limits != null && step != null && step != root;
        step = step.getParentElement()) {
      if (limits.matches(step, scoped)) {
        return true;
      }
    }
    return false;
  }
}
