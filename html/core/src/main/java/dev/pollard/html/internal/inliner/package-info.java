/**
 * Moves the rules of style sheets into {@code style} attributes, for e-mail. It works on the
 * sheets' own text, because the object model forgets how values were written and what it does not
 * know.
 */
@NullMarked
package dev.pollard.html.internal.inliner;

import org.jspecify.annotations.NullMarked;
