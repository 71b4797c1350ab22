/** Decides what a {@code <datagrid>} is in a given window. */
@NullMarked
package dev.pollard.html.internal.datagrid;

import org.jspecify.annotations.NullMarked;
