package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.SupportsRule;

/** {@code @supports}. */
public final class CSSSupportsRule extends CSSConditionRule {
  CSSSupportsRule(SupportsRule rule) {
    super(rule, SUPPORTS_RULE);
  }
}
