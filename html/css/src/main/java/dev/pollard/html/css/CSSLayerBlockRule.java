package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.LayerBlockRule;

/** {@code @layer} with rules. */
public final class CSSLayerBlockRule extends CSSGroupingRule {
  private final String name;

  CSSLayerBlockRule(LayerBlockRule rule) {
    super(rule, 0, rule.children());
    name = rule.prelude();
  }

  /** The name, which is empty for an anonymous layer. */
  public String getName() {
    return name;
  }
}
