/**
 * <a href="https://html.spec.whatwg.org/#safe-passing-of-structured-data">Structured cloning</a>.
 */
@NullMarked
package dev.pollard.script.clone;

import org.jspecify.annotations.NullMarked;
