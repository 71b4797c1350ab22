/** Opens SQLite files, and says what to do when the optional driver is absent or cannot work. */
@NullMarked
package dev.pollard.storage.internal;

import org.jspecify.annotations.NullMarked;
