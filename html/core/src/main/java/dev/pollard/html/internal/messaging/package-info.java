/** Messages between windows, and through the ports of a channel. */
@NullMarked
package dev.pollard.html.internal.messaging;

import org.jspecify.annotations.NullMarked;
