/** <a href="https://html.spec.whatwg.org/#focus">Focus</a>: what can have it, and how it moves. */
@NullMarked
package dev.pollard.html.internal.focus;

import org.jspecify.annotations.NullMarked;
