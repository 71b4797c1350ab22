/** How the element table and selectors reach the media elements. */
@NullMarked
package dev.pollard.html.internal.media;

import org.jspecify.annotations.NullMarked;
