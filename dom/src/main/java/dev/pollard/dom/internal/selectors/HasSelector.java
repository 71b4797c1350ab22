package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;

/** {@code :has()}. */
final class HasSelector extends SimpleSelector implements Question {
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
    return context.ask(element, this);
  }

  @Override
  public boolean answerFor(Element element, MatchContext context) {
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
    Reach toAnchors = Reach.anchorsOf(this);
    into.note(this, reach);
    into.noteHas(toAnchors);
    selectors.members().forEach(member -> member.describeAsRelative(into, toAnchors));
  }

  @Override
  public boolean isRelational() {
    return true;
  }
}
