/** Absolute and sticky positions, transforms, and how far content overflows. */
@NullMarked
package dev.pollard.layout.position;

import org.jspecify.annotations.NullMarked;
