/** The rows and cells of <a href="https://html.spec.whatwg.org/#tables">tables</a>. */
@NullMarked
package dev.pollard.html.internal.tables;

import org.jspecify.annotations.NullMarked;
