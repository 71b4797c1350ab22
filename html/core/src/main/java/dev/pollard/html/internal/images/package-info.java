/** What an image element knows of its picture. Only the size is read; nothing is decoded. */
@NullMarked
package dev.pollard.html.internal.images;

import org.jspecify.annotations.NullMarked;
