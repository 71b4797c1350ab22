/** Connections that stay open: {@code EventSource} and {@code WebSocket}. */
@NullMarked
package dev.pollard.webapi.connections;

import org.jspecify.annotations.NullMarked;
