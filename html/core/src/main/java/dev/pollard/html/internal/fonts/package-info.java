/**
 * <a href="https://drafts.csswg.org/css-font-loading/">Web fonts</a>: {@code @font-face}, {@code
 * FontFace} and {@code document.fonts}. A font is fetched only when script asks for it or layout
 * measures text in it, and its bytes go to the layout engine.
 */
@NullMarked
package dev.pollard.html.internal.fonts;

import org.jspecify.annotations.NullMarked;
