/**
 * The rules for the values of form controls: dates and numbers, steps, patterns and autofill
 * tokens. They work on strings and know no tree.
 */
@NullMarked
package dev.pollard.html.internal.forms.values;

import org.jspecify.annotations.NullMarked;
