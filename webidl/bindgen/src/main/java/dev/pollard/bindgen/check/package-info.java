/** Merges parsed definitions into one view, and finds the faults that the grammar lets through. */
@NullMarked
package dev.pollard.bindgen.check;

import org.jspecify.annotations.NullMarked;
