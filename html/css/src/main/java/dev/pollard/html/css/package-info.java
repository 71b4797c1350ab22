/**
 * Inline styles, style sheets and their rules, computed styles and media queries. {@link
 * dev.pollard.html.css.Styles} is the way in, with or without a window.
 */
@NullMarked
package dev.pollard.html.css;

import org.jspecify.annotations.NullMarked;
