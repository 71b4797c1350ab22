/** Opens SQLite files, and says what to do when the optional driver is absent. */
@NullMarked
package dev.pollard.storage.internal;

import org.jspecify.annotations.NullMarked;
