/** The parts of the SVG DOM that need no painting, for script. */
@NullMarked
package dev.pollard.html.internal.svg;

import org.jspecify.annotations.NullMarked;
