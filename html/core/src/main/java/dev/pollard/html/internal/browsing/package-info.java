/**
 * What stands behind a {@code Window}: browsing contexts, the page that each one shows with its
 * timers, and the navigations and history that lead from page to page.
 */
@NullMarked
package dev.pollard.html.internal.browsing;

import org.jspecify.annotations.NullMarked;
