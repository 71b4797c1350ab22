/** Programs that were written for a release, and that every later one must still run. */
@NullMarked
package dev.pollard.compatibility;

import org.jspecify.annotations.NullMarked;
