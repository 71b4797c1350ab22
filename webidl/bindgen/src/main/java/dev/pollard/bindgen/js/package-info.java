/** Generates the Java classes through which script reaches each interface. */
@NullMarked
package dev.pollard.bindgen.js;

import org.jspecify.annotations.NullMarked;
