/**
 * A browser tab without a screen: {@link dev.pollard.html.window.Window} loads pages, runs their
 * timers and scripts, follows their links, and lets its caller wait until they are done.
 */
@NullMarked
package dev.pollard.html.window;

import org.jspecify.annotations.NullMarked;
