/** A document's history: transactions that can be reversed, and entries of the program's own. */
@NullMarked
package dev.pollard.dom.undo;

import org.jspecify.annotations.NullMarked;
