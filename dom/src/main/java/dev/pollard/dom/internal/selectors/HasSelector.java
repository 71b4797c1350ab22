package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;

/** {@code :has()}. */
final class HasSelector extends SimpleSelector {
  private final SelectorList selectors;
  private final Step[] searches;

  HasSelector(SelectorList selectors) {
    this.selectors = selectors;
    searches = new Step[selectors.members().size()];
    for (int i = 0; i < searches.length; i++) {
      searches[i] = selectors.members().get(i).stepsFromAnchor();
    }
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    context.asked(element, Place.RELATIVES);
    for (Step search : searches) {
      if (search.succeedsFrom(element, context)) {
        return true;
      }
    }
    return false;
  }

  @Override
  int specificity() {
    return selectors.specificity();
  }

  @Override
  public String toString() {
    return ":has(" + selectors + ")";
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    into.note(Place.RELATIVES, reach);
    selectors.members().forEach(member -> member.describeAsRelative(into));
  }
}
