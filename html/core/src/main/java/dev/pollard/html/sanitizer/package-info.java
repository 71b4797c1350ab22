/**
 * Makes untrusted HTML safe. A {@link dev.pollard.html.sanitizer.Safelist} cleans a string for a
 * server to store or send, and a {@link dev.pollard.html.sanitizer.Sanitizer} is the web's own API,
 * which works on trees.
 */
@NullMarked
package dev.pollard.html.sanitizer;

import org.jspecify.annotations.NullMarked;
