/** The sizes of images, frames, form controls and the like, as Chromium has them. */
@NullMarked
package dev.pollard.layout.replaced;

import org.jspecify.annotations.NullMarked;
