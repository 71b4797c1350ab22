/** Runs web-platform-tests files on Pollard's public API: the command and one run's parts. */
@NullMarked
package dev.pollard.wpt;

import org.jspecify.annotations.NullMarked;
