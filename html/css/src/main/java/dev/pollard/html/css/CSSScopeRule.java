package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.ScopeRule;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code @scope}, whose rules apply from a root down to some limits. */
public final class CSSScopeRule extends CSSGroupingRule {
  private final ScopeRule rule;

  CSSScopeRule(ScopeRule rule) {
    super(rule, 0, rule.children());
    this.rule = rule;
  }

  /** The selectors of the roots, or null if the root is the parent of the sheet's element. */
  public @Nullable String getStart() {
    return Objects.toString(rule.start(), null);
  }

  /** The selectors of the limits, or null if there are none. */
  public @Nullable String getEnd() {
    return Objects.toString(rule.end(), null);
  }
}
