/** The table formatting context. */
@NullMarked
package dev.pollard.layout.table;

import org.jspecify.annotations.NullMarked;
