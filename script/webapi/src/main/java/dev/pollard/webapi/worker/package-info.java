/**
 * <a href="https://html.spec.whatwg.org/#workers">Dedicated workers</a>. Each has a realm of its
 * own, but no thread: its tasks take turns with the page's, on the same loop and clock.
 */
@NullMarked
package dev.pollard.webapi.worker;

import org.jspecify.annotations.NullMarked;
