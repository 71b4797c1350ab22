package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.Rule;
import dev.pollard.html.internal.css.sheets.RuleList;

/** A rule that holds other rules. */
public abstract class CSSGroupingRule extends CSSRule {
  private final RuleList children;
  private final CSSRuleList rules;

  CSSGroupingRule(Rule rule, int type, RuleList children) {
    super(rule, type);
    this.children = children;
    rules = new CSSRuleList(() -> children);
  }

  public final CSSRuleList getCssRules() {
    return rules;
  }

  /** As {@link #insertRule(String, int)}, at the start. */
  public final int insertRule(String rule) {
    return insertRule(rule, 0);
  }

  /** As {@link CSSStyleSheet#insertRule(String, int)}. */
  public final int insertRule(String rule, int index) {
    children.insert(rule, index);
    return index;
  }

  /** Removes the rule at the index, or throws an {@code IndexSizeError} if there is none. */
  public final void deleteRule(int index) {
    children.delete(index);
  }
}
