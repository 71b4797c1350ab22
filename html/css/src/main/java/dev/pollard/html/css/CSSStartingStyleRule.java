package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.StartingStyleRule;

/** {@code @starting-style}, whose rules say what an element's first transitions start from. */
public final class CSSStartingStyleRule extends CSSGroupingRule {
  CSSStartingStyleRule(StartingStyleRule rule) {
    super(rule, 0, rule.children());
  }
}
