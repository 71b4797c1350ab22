/**
 * <a href="https://w3c.github.io/web-locks/">Web Locks</a>, which the pages and workers of one
 * origin share within a window and its popups.
 */
@NullMarked
package dev.pollard.webapi.locks;

import org.jspecify.annotations.NullMarked;
