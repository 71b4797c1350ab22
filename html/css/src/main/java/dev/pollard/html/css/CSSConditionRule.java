package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.GroupRule;

/** A rule whose rules apply on a condition. */
public abstract class CSSConditionRule extends CSSGroupingRule {
  private final GroupRule rule;

  CSSConditionRule(GroupRule rule, int type) {
    super(rule, type, rule.children());
    this.rule = rule;
  }

  public final String getConditionText() {
    return rule.prelude();
  }
}
