/** What the modules share and users do not see: side storage, globals and ASCII text rules. */
@NullMarked
package dev.pollard.webidl.internal;

import org.jspecify.annotations.NullMarked;
