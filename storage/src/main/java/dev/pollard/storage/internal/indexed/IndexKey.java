package dev.pollard.storage.internal.indexed;

/** A key under which an index lists a record. */
public record IndexKey(Index index, Key key) {}
