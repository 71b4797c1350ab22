package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.LayerStatementRule;
import java.util.List;

/** {@code @layer a, b;}, which puts layers in order. */
public final class CSSLayerStatementRule extends CSSRule {
  private final List<String> names;

  CSSLayerStatementRule(LayerStatementRule rule) {
    super(rule, 0);
    names = rule.names();
  }

  public List<String> getNameList() {
    return names;
  }
}
