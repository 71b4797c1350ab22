/** The databases behind Web SQL: SQLite, confined to one origin, its quota and a time limit. */
@NullMarked
package dev.pollard.storage.internal.sql;

import org.jspecify.annotations.NullMarked;
