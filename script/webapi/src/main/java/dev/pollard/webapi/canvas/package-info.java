/**
 * The <a href="https://html.spec.whatwg.org/#the-canvas-element">2D canvas</a> as script sees it.
 * The package {@code paint} makes its pixels.
 */
@NullMarked
package dev.pollard.webapi.canvas;

import org.jspecify.annotations.NullMarked;
