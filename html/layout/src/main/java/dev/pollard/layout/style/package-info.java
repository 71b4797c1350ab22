/** Computed styles, in the form that layout reads fastest. */
@NullMarked
package dev.pollard.layout.style;

import org.jspecify.annotations.NullMarked;
