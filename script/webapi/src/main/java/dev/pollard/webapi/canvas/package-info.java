/** What script can do with a {@code <canvas>}. */
@NullMarked
package dev.pollard.webapi.canvas;

import org.jspecify.annotations.NullMarked;
