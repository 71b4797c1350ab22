package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.Value;
import org.jspecify.annotations.Nullable;

/** {@code @property}, which registers a custom property. */
public final class CSSPropertyRule extends CSSRule {
  private final DeclarationsRule rule;

  CSSPropertyRule(DeclarationsRule rule) {
    super(rule, 0);
    this.rule = rule;
  }

  /** The property's name, with its two dashes. */
  public String getName() {
    return rule.name();
  }

  /** The syntax, such as {@code <length>}. Values are not checked against it. */
  public String getSyntax() {
    return new Value(rule.block().valueOf("syntax")).string();
  }

  public boolean getInherits() {
    return !rule.block().valueOf("inherits").equals("false");
  }

  /** The initial value, or null if there is none. */
  public @Nullable String getInitialValue() {
    Declaration initial = rule.block().get("initial-value");
    return initial == null ? null : initial.value();
  }
}
