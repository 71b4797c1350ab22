/** The block formatting context, and the fieldset around any context. */
@NullMarked
package dev.pollard.layout.block;

import org.jspecify.annotations.NullMarked;
