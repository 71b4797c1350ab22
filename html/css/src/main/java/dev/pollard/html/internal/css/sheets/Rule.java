package dev.pollard.html.internal.css.sheets;

import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** A rule of a style sheet. Its {@code toString} is its {@code cssText}. */
public abstract class Rule extends PlatformObject {
  /** The order in which kinds of rules must come at the top of a sheet. */
  enum Stage {
    LAYERS,
    IMPORTS,
    NAMESPACES,
    BODY
  }

  /** The list that the rule was made for, which gives it its meaning even once it is removed. */
  final RuleList home;

  private boolean removed;

  Rule(RuleList home) {
    this.home = home;
  }

  public final @Nullable Rule parent() {
    return removed ? null : home.owner();
  }

  public final @Nullable Sheet sheet() {
    Rule owner = home.owner();
    return removed ? null : owner == null ? home.sheet() : owner.sheet();
  }

  /** Where the text of the rule's sheet came from. */
  public final Sheet.Source source() {
    return home.sheet().source();
  }

  /** A number that changes whenever this rule or another in its sheet does. */
  public final long version() {
    return home.sheet().version();
  }

  /** Tells the sheet that this rule now applies to other elements or on other conditions. */
  public final void changed() {
    home.sheet().changed();
  }

  final void markRemoved() {
    removed = true;
  }

  /** An equal rule for another list, without the rules inside it. It shares what is immutable. */
  abstract Rule copyFor(RuleList list);

  Stage stage() {
    return Stage.BODY;
  }

  @Override
  public abstract String toString();
}
