package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.RuleList;
import java.util.function.Supplier;

/** The live list of the rules in a sheet or in another rule. */
public final class CSSRuleList extends IndexedList<CSSRule> {
  private final Supplier<RuleList> rules;

  CSSRuleList(Supplier<RuleList> rules) {
    this.rules = rules;
  }

  @Override
  public int getLength() {
    return rules.get().all().size();
  }

  @Override
  CSSRule get(int index) {
    return CSSRule.front(rules.get().all().get(index));
  }
}
