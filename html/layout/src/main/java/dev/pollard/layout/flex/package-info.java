/** The flex formatting context. */
@NullMarked
package dev.pollard.layout.flex;

import org.jspecify.annotations.NullMarked;
