/** The {@code pollard} command. */
@NullMarked
package dev.pollard.cli;

import org.jspecify.annotations.NullMarked;
