/**
 * The {@code pattern} attribute: JavaScript's regular expressions with the {@code v} flag,
 * translated to Java's so that validation needs no script engine.
 */
@NullMarked
package dev.pollard.html.internal.forms.pattern;

import org.jspecify.annotations.NullMarked;
