/** Web IDL as immutable values: what the parser makes and the generators read. */
@NullMarked
package dev.pollard.bindgen.model;

import org.jspecify.annotations.NullMarked;
