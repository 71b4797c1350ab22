/** The list of expected failures: reading it, comparing a run with it, and rewriting it. */
@NullMarked
package dev.pollard.wpt.expected;

import org.jspecify.annotations.NullMarked;
