/**
 * Edits text fields and {@code contenteditable} elements at the selection, for keys and for {@code
 * execCommand}. No finished standard says what the markup becomes, so Chromium decides.
 */
@NullMarked
package dev.pollard.html.internal.editing;

import org.jspecify.annotations.NullMarked;
