package dev.pollard.html.internal.engine;

/** Marks a platform object that may be in the transfer list of a structured clone. */
public interface Transferable {}
