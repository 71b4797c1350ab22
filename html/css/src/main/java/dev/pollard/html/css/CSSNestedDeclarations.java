package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.RuleDeclarations;

/** The declarations that follow a nested rule inside a style rule. */
public final class CSSNestedDeclarations extends CSSRule {
  private final CSSStyleDeclaration style;

  CSSNestedDeclarations(DeclarationsRule rule) {
    super(rule, 0);
    style = new CSSStyleDeclaration(new RuleDeclarations(rule));
  }

  public CSSStyleDeclaration getStyle() {
    return style;
  }
}
