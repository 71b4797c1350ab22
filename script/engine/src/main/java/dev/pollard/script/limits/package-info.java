/** Keeps a script from using up the time, the stack or the heap of the program that hosts it. */
@NullMarked
package dev.pollard.script.limits;

import org.jspecify.annotations.NullMarked;
