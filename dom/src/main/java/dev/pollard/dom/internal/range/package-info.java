/** Boundary points, how they follow changes to the tree, and what lies between two of them. */
@NullMarked
package dev.pollard.dom.internal.range;

import org.jspecify.annotations.NullMarked;
