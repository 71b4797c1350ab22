/** The build's generator: reads Pollard's Web IDL and writes Java sources and script bindings. */
@NullMarked
package dev.pollard.bindgen;

import org.jspecify.annotations.NullMarked;
