package dev.pollard.html.internal.forms;

/** The <a href="https://html.spec.whatwg.org/#validity-states">ways to be invalid</a>. */
public enum Flaw {
  // In the order in which they get to give the validation message.
  CUSTOM_ERROR,
  BAD_INPUT,
  VALUE_MISSING,
  TYPE_MISMATCH,
  PATTERN_MISMATCH,
  TOO_LONG,
  TOO_SHORT,
  RANGE_UNDERFLOW,
  RANGE_OVERFLOW,
  STEP_MISMATCH
}
