/**
 * {@code <datagrid>} and its selection, from the HTML5 draft of January 2009. A window has them
 * only if its options ask for {@code LegacyInterface.DATA_GRID}.
 */
@NullMarked
package dev.pollard.html.datagrid;

import org.jspecify.annotations.NullMarked;
