/** Three small programs, each in one file, that use only Pollard's public API. */
@NullMarked
package dev.pollard.examples;

import org.jspecify.annotations.NullMarked;
