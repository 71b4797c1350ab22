package dev.pollard.html.internal.http;

/** Stands for the requests that share a limit on connections: those of a window and its frames. */
public final class ConnectionGroup {}
