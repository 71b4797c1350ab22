package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.RuleDeclarations;
import dev.pollard.html.internal.css.sheets.StyleRule;

/** Selectors with their declarations and nested rules. */
public final class CSSStyleRule extends CSSGroupingRule {
  private final StyleRule rule;
  private final CSSStyleDeclaration style;

  CSSStyleRule(StyleRule rule) {
    super(rule, STYLE_RULE, rule.children());
    this.rule = rule;
    style = new CSSStyleDeclaration(new RuleDeclarations(rule));
  }

  public String getSelectorText() {
    return rule.prelude();
  }

  /** Sets the selectors. As in a browser, invalid ones change nothing. */
  public void setSelectorText(String selectors) {
    rule.setSelectors(selectors);
  }

  public CSSStyleDeclaration getStyle() {
    return style;
  }
}
