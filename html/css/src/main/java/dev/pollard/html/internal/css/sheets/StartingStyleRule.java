package dev.pollard.html.internal.css.sheets;

import dev.pollard.html.internal.css.values.Device;

/** {@code @starting-style}, whose rules say what an element's first transitions start from. */
public final class StartingStyleRule extends GroupRule {
  StartingStyleRule(RuleList home) {
    super(home, "starting-style");
  }

  @Override
  public String prelude() {
    return "";
  }

  @Override
  public boolean applies(Device device) {
    return true;
  }

  @Override
  Rule copyFor(RuleList list) {
    return new StartingStyleRule(list);
  }
}
