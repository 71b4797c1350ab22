/**
 * The points, rectangles and matrices of <a href="https://drafts.fxtf.org/geometry/">Geometry
 * Interfaces</a>. They know no tree.
 */
@NullMarked
package dev.pollard.html.internal.geometry;

import org.jspecify.annotations.NullMarked;
