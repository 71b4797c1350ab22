/**
 * Where elements are on the page: their boxes, whether they can be seen, and what is at a point.
 */
@NullMarked
package dev.pollard.layout;

import org.jspecify.annotations.NullMarked;
