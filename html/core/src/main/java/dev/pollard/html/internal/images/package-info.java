/** Which picture an image element shows, and its loading. Only the size is read here. */
@NullMarked
package dev.pollard.html.internal.images;

import org.jspecify.annotations.NullMarked;
