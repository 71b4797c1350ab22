/** The algorithms of the <a href="https://url.spec.whatwg.org/">URL Standard</a>. Knows no tree. */
@NullMarked
package dev.pollard.html.internal.url;

import org.jspecify.annotations.NullMarked;
