package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.ContainerRule;
import dev.pollard.html.internal.css.values.ContainerQuery;

/** {@code @container}. Its queries about sizes match only where there is layout. */
public final class CSSContainerRule extends CSSConditionRule {
  private final ContainerQuery query;

  CSSContainerRule(ContainerRule rule) {
    super(rule, 0);
    query = rule.query();
  }

  /** The name that the container must have, or the empty string. */
  public String getContainerName() {
    return query.name();
  }

  /** The condition without that name. */
  public String getContainerQuery() {
    return query.condition();
  }
}
