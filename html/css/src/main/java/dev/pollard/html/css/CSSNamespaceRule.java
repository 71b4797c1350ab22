package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.NamespaceRule;

/** {@code @namespace}. */
public final class CSSNamespaceRule extends CSSRule {
  private final NamespaceRule rule;

  CSSNamespaceRule(NamespaceRule rule) {
    super(rule, NAMESPACE_RULE);
    this.rule = rule;
  }

  public String getNamespaceURI() {
    return rule.uri();
  }

  /** The prefix, which is empty for the default namespace. */
  public String getPrefix() {
    return rule.prefix();
  }
}
