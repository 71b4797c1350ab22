package dev.pollard.html.internal.css.values;

import java.util.function.UnaryOperator;

/**
 * A node of a <a href="https://drafts.csswg.org/css-values/#calc-internal">calculation tree</a>.
 */
sealed interface Calculation permits Quantity, Operation {
  /**
   * The simplest tree that has the same value.
   *
   * @param resolve converts each leaf as far as what is known allows
   */
  Calculation simplified(UnaryOperator<Quantity> resolve);

  /** The text as it stands inside a math function, with no parentheses around it. */
  String expression();

  /** The text as a math function. */
  default String function() {
    return "calc(" + expression() + ")";
  }
}
