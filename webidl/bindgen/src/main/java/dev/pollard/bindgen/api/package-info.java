/** Generates the parts of the Java API that IDL says all about: options, enums and reflection. */
@NullMarked
package dev.pollard.bindgen.api;

import org.jspecify.annotations.NullMarked;
