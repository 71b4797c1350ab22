/**
 * <a href="https://w3c.github.io/IndexedDB/">IndexedDB</a> as script sees it: requests, events and
 * the life of a transaction. The records and their locks belong to the profile's store.
 */
@NullMarked
package dev.pollard.webapi.indexeddb;

import org.jspecify.annotations.NullMarked;
