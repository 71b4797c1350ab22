package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.selectors.Landmarks.Landmark;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pseudo-classes that count siblings: {@code :nth-child()}, {@code :last-of-type} and so on.
 */
final class NthSelector extends SimpleSelector {
  private record ElementType(@Nullable String namespace, String localName) {}

  private final String text;
  private final AnPlusB formula;
  private final boolean fromEnd;
  private final boolean ofType;
  private final Place place;

  private final @Nullable SelectorList filter;

  /** For an only child, the test that it is the last as well as the first. */
  private final @Nullable NthSelector alsoLast;

  /** A pseudo-class without arguments, such as {@code only-child}. */
  NthSelector(String name) {
    this(name, "", new AnPlusB(0, 1), null);
  }

  NthSelector(String name, AnPlusB formula, @Nullable SelectorList filter) {
    this(name, "(" + formula + (filter == null ? "" : " of " + filter) + ")", formula, filter);
  }

  private NthSelector(
      String name, String arguments, AnPlusB formula, @Nullable SelectorList filter) {
    this.text = ":" + name + arguments;
    this.formula = formula;
    this.filter = filter;
    fromEnd = name.contains("last-");
    ofType = name.endsWith("-of-type");
    boolean atEdge = formula.bound() == 1 && filter == null;
    if (fromEnd) {
      place = !atEdge ? Place.LATER : ofType ? Place.NEXT_OF_TYPE : Place.NEXT;
    } else {
      place = atEdge && !ofType ? Place.PREVIOUS : Place.EARLIER;
    }
    alsoLast = name.startsWith("only-") ? new NthSelector(name.replace("only-", "last-")) : null;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    if (filter != null && !filter.matches(element, context)) {
      return false;
    }
    context.asked(element, place);
    return formula.includes(index(element, context))
        && (alsoLast == null || alsoLast.matches(element, context));
  }

  private int index(Element element, MatchContext context) {
    if (formula.bound() == 1 && filter == null && !ofType) {
      // One step tells whether an element is the first or last child.
      return sibling(element, fromEnd) == null ? 1 : 2;
    }
    Landmark last = context.landmarks().among(this, element);
    int index;
    if (last != null && last.isJustBefore(element) && isSameKind(last.element(), element)) {
      index = countOn(last, element, context);
    } else {
      Map<Element, Integer> memo = context.memo(this);
      if (memo != null) {
        return memo.containsKey(element) ? memo.get(element) : indexAll(element, memo, context);
      }
      index = count(element, last, context);
      if (index > formula.bound()) {
        return index;
      }
    }
    context.landmarks().set(new Landmark(this, element, index, null));
    return index;
  }

  /** The element's index, from that of an earlier sibling. */
  private int countOn(Landmark earlier, Element element, MatchContext context) {
    int between = 0;
    for (Element e = element; e != null && e != earlier.element(); e = sibling(e, false)) {
      context.steps++;
      between += (e == element || counts(e, element, context)) ? 1 : 0;
    }
    return fromEnd ? earlier.answer() - between : earlier.answer() + between;
  }

  /** The element's index from one, or any number past the formula's bound. */
  private int count(Element element, @Nullable Landmark last, MatchContext context) {
    int bound = formula.bound();
    int index = 1;
    for (Element e = sibling(element, fromEnd);
        e != null && index <= bound;
        e = sibling(e, fromEnd)) {
      context.steps++;
      if (counts(e, element, context)) {
        if (last != null && e == last.element()) {
          return last.answer() + index;
        }
        index++;
      }
    }
    return index;
  }

  private boolean counts(Element sibling, Element element, MatchContext context) {
    return isSameKind(sibling, element) && (filter == null || filter.matches(sibling, context));
  }

  @SuppressWarnings("ReferenceEquality") // Names are interned.
  private boolean isSameKind(Element sibling, Element element) {
    return !ofType
        || (sibling.getLocalName() == element.getLocalName()
            && sibling.getNamespaceURI() == element.getNamespaceURI());
  }

  /** Numbers all of the element's siblings in one pass. */
  private int indexAll(Element element, Map<Element, Integer> memo, MatchContext context) {
    Element first = element;
    for (Element e = element; e != null; e = sibling(e, fromEnd)) {
      first = e;
    }
    Map<@Nullable ElementType, Integer> counts = new HashMap<>();
    for (Element e = first; e != null; e = sibling(e, !fromEnd)) {
      if (filter == null || filter.matches(e, context)) {
        ElementType type = ofType ? new ElementType(e.getNamespaceURI(), e.getLocalName()) : null;
        memo.put(e, counts.merge(type, 1, Integer::sum));
      }
    }
    return memo.getOrDefault(element, 0);
  }

  private static @Nullable Element sibling(Element element, boolean forwards) {
    return forwards ? element.getNextElementSibling() : element.getPreviousElementSibling();
  }

  @Override
  int specificity() {
    return Specificity.add(Specificity.CLASS, filter == null ? 0 : filter.specificity());
  }

  @Override
  public String toString() {
    return text;
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    into.note(place, reach);
    if (alsoLast != null) {
      alsoLast.describe(into, reach);
    }
    if (filter != null) {
      filter.describe(into, Reach.EVERYTHING);
    }
  }

  /** Whether an element's index stays as it is when others are added after it. */
  boolean survivesAppending() {
    return !fromEnd && filter == null;
  }
}
