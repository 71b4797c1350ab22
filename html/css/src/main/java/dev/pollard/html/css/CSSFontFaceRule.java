package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.RuleDeclarations;

/** {@code @font-face}. No font is ever loaded. */
public final class CSSFontFaceRule extends CSSRule {
  private final CSSStyleDeclaration style;

  CSSFontFaceRule(DeclarationsRule rule) {
    super(rule, FONT_FACE_RULE);
    style = new CSSStyleDeclaration(new RuleDeclarations(rule));
  }

  /** The descriptors, with their values as they were written. */
  public CSSStyleDeclaration getStyle() {
    return style;
  }
}
