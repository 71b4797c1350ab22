package dev.pollard.html.internal.css.sheets;

import java.util.Set;

/** An at-rule that browsers know and that has no effect here, such as {@code @view-transition}. */
final class OpaqueRule extends Rule {
  static final Set<String> KEYWORDS =
      Set.of("font-feature-values", "font-palette-values", "view-transition", "position-try");

  private final String text;

  OpaqueRule(RuleList home, String text) {
    super(home);
    this.text = text;
  }

  @Override
  public String toString() {
    return text;
  }

  @Override
  Rule copyFor(RuleList list) {
    return new OpaqueRule(list, text);
  }
}
