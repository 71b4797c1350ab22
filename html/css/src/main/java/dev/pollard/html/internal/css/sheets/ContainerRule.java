package dev.pollard.html.internal.css.sheets;

import dev.pollard.html.internal.css.values.ContainerQuery;
import dev.pollard.html.internal.css.values.Device;

/** {@code @container}, whose rules apply to an element if an ancestor meets the condition. */
public final class ContainerRule extends GroupRule {
  private final ContainerQuery query;

  ContainerRule(RuleList home, ContainerQuery query) {
    super(home, "container");
    this.query = query;
  }

  public ContainerQuery query() {
    return query;
  }

  @Override
  public String prelude() {
    return query.toString();
  }

  @Override
  public boolean applies(Device device) {
    return true;
  }

  @Override
  Rule copyFor(RuleList list) {
    return new ContainerRule(list, query);
  }
}
