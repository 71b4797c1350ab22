package dev.pollard.html.internal.inliner;

import java.util.List;

/**
 * A style rule, with its place in its sheet's text.
 *
 * @param block the offset of its opening brace
 * @param layer the ranks of the layers around it, from the outermost
 */
record WrittenRule(
    int start,
    int block,
    int end,
    List<WrittenSelector> selectors,
    List<WrittenDeclaration> declarations,
    List<Integer> layer,
    Condition condition) {
  /** When a rule applies to the elements that it matches. */
  enum Condition {
    ALWAYS,
    /** It must stay in its sheet, and it applies on the document's own device. */
    MET,
    /** It must stay in its sheet, and it applies only elsewhere. */
    UNMET;

    Condition and(boolean met) {
      return met && this != UNMET ? MET : UNMET;
    }
  }
}
