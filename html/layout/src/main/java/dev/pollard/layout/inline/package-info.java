/** The inline formatting context: white space, line breaking and alignment within lines. */
@NullMarked
package dev.pollard.layout.inline;

import org.jspecify.annotations.NullMarked;
