package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.RuleDeclarations;

/** {@code @page}. Nothing is printed, so it has no effect. */
public final class CSSPageRule extends CSSRule {
  private final DeclarationsRule rule;
  private final CSSStyleDeclaration style;

  CSSPageRule(DeclarationsRule rule) {
    super(rule, PAGE_RULE);
    this.rule = rule;
    style = new CSSStyleDeclaration(new RuleDeclarations(rule));
  }

  /** The page's name and pseudo-classes, such as {@code :first}; empty for every page. */
  public String getSelectorText() {
    return rule.name();
  }

  /** Sets the selector. As in a browser, an invalid one changes nothing. */
  public void setSelectorText(String selector) {
    rule.setPageSelector(selector);
  }

  public CSSStyleDeclaration getStyle() {
    return style;
  }
}
