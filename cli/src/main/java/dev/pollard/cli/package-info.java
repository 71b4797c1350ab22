/** The {@code pollard} command. It uses only Pollard's public API. */
@NullMarked
package dev.pollard.cli;

import org.jspecify.annotations.NullMarked;
