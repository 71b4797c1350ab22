/** The exceptions that web APIs throw. */
@NullMarked
package dev.pollard.webidl;

import org.jspecify.annotations.NullMarked;
