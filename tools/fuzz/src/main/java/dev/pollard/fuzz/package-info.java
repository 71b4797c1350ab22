/**
 * Targets for Jazzer. Each takes any bytes, and throws if a parser crashes on them or breaks one of
 * its promises.
 */
@NullMarked
package dev.pollard.fuzz;

import org.jspecify.annotations.NullMarked;
