package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.selectors.Landmarks.Landmark;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step along the line of an element's ancestors, or of its earlier or later siblings. */
final class LineStep extends Step {
  private final boolean forwards;
  private final boolean sideways;
  private final boolean far;
  private final boolean nearestDecides;

  LineStep(Combinator combinator, boolean forwards, Compound compound, @Nullable Step next) {
    super(combinator, compound, next);
    this.forwards = forwards;
    sideways = combinator.relatesSiblings();
    far = combinator.reachesFar();
    // If the next step searches the rest of this same line in vain, it would from further on too.
    nearestDecides = next == null || next.combinator == combinator;
  }

  @Override
  boolean succeedsFrom(Element start, MatchContext context) {
    if (sideways) {
      context.asked(start, forwards ? Place.FOLLOWING : far ? Place.EARLIER : Place.PREVIOUS);
    }
    if (!far) {
      Element neighbour = move(start, context);
      return neighbour != null && endsAt(neighbour, context);
    }
    Landmark last = sideways ? context.landmarks().among(this, start) : null;
    if (forwards && last != null && hasPassed(last, start)) {
      context.landmarks().set(new Landmark(this, start, last.answer(), last.end()));
      return last.answer() != 0;
    }
    return search(start, last, context);
  }

  /** Whether the landmark's search went by the element, and so has its answer too. */
  private static boolean hasPassed(Landmark last, Element element) {
    if (!last.isJustBefore(element)) {
      return false;
    }
    Element e = element;
    while (e != null && e != last.element() && e != last.end()) {
      e = e.getPreviousElementSibling();
    }
    return e == last.element() && e != last.end();
  }

  private boolean search(Element start, @Nullable Landmark last, MatchContext context) {
    Map<Element, Boolean> memo = context.memo(this);
    boolean found = false;
    Element current = start;
    while (current != null) {
      if (last != null && current == last.element()) {
        found = last.answer() != 0;
        break;
      }
      Boolean known = memo == null ? null : memo.get(current);
      if (known != null) {
        found = known;
        break;
      }
      current = move(current, context);
      context.steps++;
      if (current != null && compound.matches(current, context)) {
        found = next == null || next.succeedsFrom(current, context);
        if (found || nearestDecides) {
          break;
        }
      }
    }
    if (memo != null) {
      for (Element e = start; e != null && e != current; e = move(e, context)) {
        memo.put(e, found);
      }
    }
    if (sideways) {
      context.landmarks().set(new Landmark(this, start, found ? 1 : 0, current));
    }
    return found;
  }

  private @Nullable Element move(Element element, MatchContext context) {
    if (element == context.host) {
      return null;
    }
    if (sideways) {
      return forwards ? element.getNextElementSibling() : element.getPreviousElementSibling();
    }
    Node parent = element.getParentNode();
    return parent instanceof Element above ? above : context.hostAt(parent);
  }
}
