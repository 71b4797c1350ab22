package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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
    alsoLast = name.startsWith("only-") ? new NthSelector(name.replace("only-", "last-")) : null;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    if (filter != null && !filter.matches(element, context)) {
      return false;
    }
    return formula.includes(index(element, context))
        && (alsoLast == null || alsoLast.matches(element, context));
  }

  private int index(Element element, MatchContext context) {
    // One step tells whether an element is the first or last child.
    Map<Element, Integer> memo =
        formula.bound() == 1 && filter == null && !ofType ? null : context.memo(this);
    if (memo != null) {
      return memo.containsKey(element) ? memo.get(element) : indexAll(element, memo, context);
    }
    int index = count(element, context);
    if (index <= formula.bound()) {
      context.rememberIndex(this, element, index);
    }
    return index;
  }

  /** The element's index from one, or any number past the formula's bound. */
  private int count(Element element, MatchContext context) {
    int bound = formula.bound();
    int index = 1;
    for (Element e = sibling(element, fromEnd);
        e != null && index <= bound;
        e = sibling(e, fromEnd)) {
      context.steps++;
      if (counts(e, element, context)) {
        int known = context.rememberedIndex(this, e);
        if (known > 0) {
          return known + index;
        }
        index++;
      }
    }
    return index;
  }

  @SuppressWarnings("ReferenceEquality") // Names are interned.
  private boolean counts(Element sibling, Element element, MatchContext context) {
    if (ofType) {
      return sibling.getLocalName() == element.getLocalName()
          && Objects.equals(sibling.getNamespaceURI(), element.getNamespaceURI());
    }
    return filter == null || filter.matches(sibling, context);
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
}
