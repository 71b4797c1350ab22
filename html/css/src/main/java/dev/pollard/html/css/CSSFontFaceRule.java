package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.RuleDeclarations;

/** {@code @font-face}. Its font is loaded when text in it is first measured. */
public final class CSSFontFaceRule extends CSSRule {
  private final CSSStyleDeclaration style;

  CSSFontFaceRule(DeclarationsRule rule) {
    super(rule, FONT_FACE_RULE);
    style = new CSSStyleDeclaration(new RuleDeclarations(rule));
  }

  /** The descriptors. */
  public CSSStyleDeclaration getStyle() {
    return style;
  }
}
