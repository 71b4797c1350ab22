/** The kinds of events that a window fires about its errors, history, storage and messages. */
@NullMarked
package dev.pollard.html.events;

import org.jspecify.annotations.NullMarked;
