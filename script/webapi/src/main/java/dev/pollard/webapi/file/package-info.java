/**
 * The parts of the <a href="https://w3c.github.io/FileAPI/">File API</a> that only script needs.
 */
@NullMarked
package dev.pollard.webapi.file;

import org.jspecify.annotations.NullMarked;
