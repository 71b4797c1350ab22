/**
 * CSS that needs no tree: the table of properties, their values and shorthands, declaration blocks,
 * and the conditions of {@code @media} and {@code @supports}. A value is kept as its canonical
 * text.
 */
@NullMarked
package dev.pollard.html.internal.css.values;

import org.jspecify.annotations.NullMarked;
