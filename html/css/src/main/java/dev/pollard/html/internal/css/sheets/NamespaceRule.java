package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.CssText;

/** {@code @namespace}. */
public final class NamespaceRule extends Rule {
  private final String prefix;
  private final String uri;

  NamespaceRule(RuleList home, String prefix, String uri) {
    super(home);
    this.prefix = prefix;
    this.uri = uri;
  }

  public String prefix() {
    return prefix;
  }

  public String uri() {
    return uri;
  }

  @Override
  Stage stage() {
    return Stage.NAMESPACES;
  }

  @Override
  public String toString() {
    return "@namespace "
        + (prefix.isEmpty() ? "" : CssText.identifier(prefix) + " ")
        + CssText.url(uri)
        + ";";
  }

  @Override
  Rule copyFor(RuleList list) {
    return new NamespaceRule(list, prefix, uri);
  }
}
