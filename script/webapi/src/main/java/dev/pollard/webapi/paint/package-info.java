/**
 * Turns a canvas's drawings into pixels, and only when somebody reads them.
 *
 * <p>Java2D supplies the geometry, the strokes, the glyphs and the image formats. Its {@code
 * Graphics2D} is not used: making one connects to the display unless the host has set {@code
 * java.awt.headless}, and it has no smooth clips, blend modes or conic gradients.
 */
@NullMarked
package dev.pollard.webapi.paint;

import org.jspecify.annotations.NullMarked;
