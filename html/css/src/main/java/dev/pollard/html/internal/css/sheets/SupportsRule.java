package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.SupportsCondition;
import java.util.List;

/** {@code @supports}. */
public final class SupportsRule extends GroupRule {
  private final List<Token> condition;

  SupportsRule(RuleList home, List<Token> condition) {
    super(home, "supports");
    this.condition = List.copyOf(condition);
  }

  @Override
  public String prelude() {
    return CssText.source(condition);
  }

  @Override
  public boolean applies(Device device) {
    return SupportsCondition.holds(condition);
  }

  @Override
  Rule copyFor(RuleList list) {
    return new SupportsRule(list, condition);
  }
}
