/** Bytes with a MIME type, and the files that a form uploads. */
@NullMarked
package dev.pollard.html.file;

import org.jspecify.annotations.NullMarked;
