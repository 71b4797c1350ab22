/** Answers requests from a checkout as WPT's own server would, with no socket and no Python. */
@NullMarked
package dev.pollard.wpt.server;

import org.jspecify.annotations.NullMarked;
