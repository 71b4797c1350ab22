/** The rules that the generated accessors of reflected attributes call. */
@NullMarked
package dev.pollard.html.internal.reflect;

import org.jspecify.annotations.NullMarked;
