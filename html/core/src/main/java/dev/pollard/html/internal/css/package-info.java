/** Connects styles to elements, windows and script. */
@NullMarked
package dev.pollard.html.internal.css;

import org.jspecify.annotations.NullMarked;
