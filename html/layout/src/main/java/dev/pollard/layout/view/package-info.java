/** What is asked of a finished layout: rectangles, scrolling, hit testing and intersections. */
@NullMarked
package dev.pollard.layout.view;

import org.jspecify.annotations.NullMarked;
