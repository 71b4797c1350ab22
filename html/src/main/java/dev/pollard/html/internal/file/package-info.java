/**
 * The parts of the <a href="https://w3c.github.io/FileAPI/">File API</a> that only script needs.
 */
@NullMarked
package dev.pollard.html.internal.file;

import org.jspecify.annotations.NullMarked;
