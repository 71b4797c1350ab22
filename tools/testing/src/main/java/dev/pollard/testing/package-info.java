/** What the tests of several modules share. */
@NullMarked
package dev.pollard.testing;

import org.jspecify.annotations.NullMarked;
