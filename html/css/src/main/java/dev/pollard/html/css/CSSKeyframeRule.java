package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.KeyframesRule;
import dev.pollard.html.internal.css.sheets.RuleDeclarations;
import dev.pollard.webidl.DOMException;

/** One frame of {@code @keyframes}. */
public final class CSSKeyframeRule extends CSSRule {
  private final DeclarationsRule rule;
  private final CSSStyleDeclaration style;

  CSSKeyframeRule(DeclarationsRule rule) {
    super(rule, KEYFRAME_RULE);
    this.rule = rule;
    style = new CSSStyleDeclaration(new RuleDeclarations(rule));
  }

  /** The offsets as percentages, such as {@code "0%, 50%"}. */
  public String getKeyText() {
    return rule.prelude();
  }

  /**
   * Sets the offsets.
   *
   * @throws DOMException a {@code SyntaxError} if they are invalid
   */
  public void setKeyText(String keys) {
    KeyframesRule.setKeyText(rule, keys);
  }

  public CSSStyleDeclaration getStyle() {
    return style;
  }
}
