/**
 * The databases behind IndexedDB: keys, object stores, indexes, and transactions with their locks.
 * A value is only bytes here. An object store that is in use is held in memory, and an {@link
 * dev.pollard.storage.internal.indexed.Archive} keeps what has been committed.
 */
@NullMarked
package dev.pollard.storage.internal.indexed;

import org.jspecify.annotations.NullMarked;
