/**
 * The client under {@code HttpLoader}. Apache HttpCore speaks HTTP/1.1 and HTTP/2; this package
 * adds what a browser decides for itself: which damage to forgive, how many connections to open,
 * when to try again and how to pass a proxy. No class of it is loaded before the first request.
 */
@NullMarked
package dev.pollard.html.internal.client;

import org.jspecify.annotations.NullMarked;
