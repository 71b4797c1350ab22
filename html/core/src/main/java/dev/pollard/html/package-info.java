/** Parses and writes HTML. Start at {@link dev.pollard.html.Html}. */
@NullMarked
package dev.pollard.html;

import org.jspecify.annotations.NullMarked;
