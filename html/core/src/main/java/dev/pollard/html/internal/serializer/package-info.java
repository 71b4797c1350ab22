/** Writes trees as HTML. */
@NullMarked
package dev.pollard.html.internal.serializer;

import org.jspecify.annotations.NullMarked;
