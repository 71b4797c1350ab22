/**
 * The <a href="https://html.spec.whatwg.org/#common-microsyntaxes">small syntaxes</a> of attribute
 * values.
 */
@NullMarked
package dev.pollard.html.internal.microsyntax;

import org.jspecify.annotations.NullMarked;
