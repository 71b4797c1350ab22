/**
 * The event loop and its clock. It knows no tree, only tasks and the times at which they are due.
 */
@NullMarked
package dev.pollard.html.internal.loop;

import org.jspecify.annotations.NullMarked;
