/** The table of element names, and the algorithms behind the classes of {@code html.elements}. */
@NullMarked
package dev.pollard.html.internal.elements;

import org.jspecify.annotations.NullMarked;
