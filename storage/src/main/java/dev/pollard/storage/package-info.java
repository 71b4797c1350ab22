/**
 * Web Storage, with no window or document. A {@link dev.pollard.storage.Store} keeps the items, in
 * memory or in a folder, and hands out a {@link dev.pollard.storage.Storage} for each origin.
 */
@NullMarked
package dev.pollard.storage;

import org.jspecify.annotations.NullMarked;
