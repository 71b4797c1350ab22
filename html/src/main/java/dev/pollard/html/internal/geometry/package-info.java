/** Geometry for script. There is no layout, so it is that of elements that have no box. */
@NullMarked
package dev.pollard.html.internal.geometry;

import org.jspecify.annotations.NullMarked;
