package dev.pollard.html.internal.css.sheets;

import dev.pollard.html.internal.css.values.Device;

/** An at-rule that holds other rules. */
public abstract class GroupRule extends Rule {
  private final String keyword;
  private final RuleList children;

  GroupRule(RuleList home, String keyword) {
    super(home);
    this.keyword = keyword;
    children = new RuleList(home.sheet(), this);
  }

  public final RuleList children() {
    return children;
  }

  /** What stands between the keyword and the braces. */
  public abstract String prelude();

  /** Whether the rules inside take part in the cascade. */
  public abstract boolean applies(Device device);

  @Override
  public final String toString() {
    return "@"
        + keyword
        + (prelude().isEmpty() && !keyword.equals("media") ? "" : " ")
        + prelude()
        + " "
        + children.inBraces("");
  }
}
