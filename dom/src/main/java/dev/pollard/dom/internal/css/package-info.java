/**
 * <a href="https://drafts.csswg.org/css-syntax/">CSS Syntax</a>: text to component values and back.
 * Selectors and style sheets are both read from what this package makes.
 */
@NullMarked
package dev.pollard.dom.internal.css;

import org.jspecify.annotations.NullMarked;
