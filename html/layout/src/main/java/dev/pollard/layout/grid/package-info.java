/** The grid formatting context. */
@NullMarked
package dev.pollard.layout.grid;

import org.jspecify.annotations.NullMarked;
