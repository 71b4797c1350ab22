package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.KeyframesRule;
import org.jspecify.annotations.Nullable;

/** {@code @keyframes}. */
public final class CSSKeyframesRule extends CSSRule {
  private final KeyframesRule rule;
  private final CSSRuleList frames;

  CSSKeyframesRule(KeyframesRule rule) {
    super(rule, KEYFRAMES_RULE);
    this.rule = rule;
    frames = new CSSRuleList(rule::children);
  }

  public String getName() {
    return rule.name();
  }

  public void setName(String name) {
    rule.setName(name);
  }

  public CSSRuleList getCssRules() {
    return frames;
  }

  /** Adds a frame. As in a browser, an invalid one changes nothing. */
  public void appendRule(String frame) {
    rule.append(frame);
  }

  /** Removes the last frame with these offsets, if there is one. */
  public void deleteRule(String keys) {
    int index = rule.indexOf(keys);
    if (index >= 0) {
      rule.children().delete(index);
    }
  }

  /** The last frame with these offsets, or null. */
  public @Nullable CSSKeyframeRule findRule(String keys) {
    return (CSSKeyframeRule) frames.item(rule.indexOf(keys));
  }
}
