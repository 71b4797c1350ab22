/**
 * The parts of the DOM Standard that need a window, or that script sees in another shape than Java.
 */
@NullMarked
package dev.pollard.webapi.dom;

import org.jspecify.annotations.NullMarked;
