package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step of {@code :has()} to a child or a descendant. */
final class DownwardStep extends Step {
  DownwardStep(Combinator combinator, Compound compound, @Nullable Step next) {
    super(combinator, compound, next);
  }

  @Override
  boolean succeedsFrom(Element start, MatchContext context) {
    Element first = start.getFirstElementChild();
    if (first == null) {
      return false;
    }
    Map<Element, Boolean> memo = context.memo(this);
    Boolean known = memo == null ? null : memo.get(start);
    if (known != null) {
      return known;
    }
    Element found = search(start, first, memo, context);
    if (memo != null) {
      memo.put(start, found != null);
      for (Element e = found; e != null && e != start; e = e.getParentElement()) {
        memo.put(e.getParentElement(), true);
      }
    }
    return found != null;
  }

  /** An element that the step ends at or is known to end below. Notes the subtrees with none. */
  private @Nullable Element search(
      Element start, Element first, @Nullable Map<Element, Boolean> memo, MatchContext context) {
    Element element = first;
    while (!endsAt(element, context)) {
      Element following = combinator.reachesFar() ? element.getFirstElementChild() : null;
      Boolean known = (memo == null || following == null) ? null : memo.get(element);
      if (known != null && known) {
        break;
      }
      if (following == null || known != null) {
        following = element.getNextElementSibling();
      }
      while (following == null) {
        element = element.getParentElement();
        if (element == null || element == start) {
          return null;
        }
        if (memo != null) {
          memo.put(element, false);
        }
        following = element.getNextElementSibling();
      }
      element = following;
    }
    return element;
  }
}
