/**
 * <a href="https://drafts.csswg.org/selectors-4/">Selectors Level 4</a>: a parser, and immutable
 * selectors that match, give their specificity and, as {@code toString}, serialize themselves.
 * Matching writes to nothing but its own {@code MatchContext}.
 */
@NullMarked
package dev.pollard.dom.internal.selectors;

import org.jspecify.annotations.NullMarked;
