/**
 * Matrices, and the <a href="https://drafts.csswg.org/css-transforms/">transforms</a> that they
 * stand for.
 */
@NullMarked
package dev.pollard.html.internal.css.transforms;

import org.jspecify.annotations.NullMarked;
