/**
 * <a href="https://www.w3.org/TR/webdatabase/">Web SQL</a> as script sees it: the callbacks and
 * their order. The databases themselves are in the storage module.
 */
@NullMarked
package dev.pollard.webapi.websql;

import org.jspecify.annotations.NullMarked;
