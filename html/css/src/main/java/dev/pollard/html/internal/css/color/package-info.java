/** Colour spaces, and the arithmetic of converting and mixing colours. It knows no syntax. */
@NullMarked
package dev.pollard.html.internal.css.color;

import org.jspecify.annotations.NullMarked;
