/** The sizes of text, from built-in tables and from the fonts that a page loads. */
@NullMarked
package dev.pollard.layout.font;

import org.jspecify.annotations.NullMarked;
