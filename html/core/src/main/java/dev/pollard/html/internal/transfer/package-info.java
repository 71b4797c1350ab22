/** {@code DataTransfer}, which is how a script makes the list of files for an input. */
@NullMarked
package dev.pollard.html.internal.transfer;

import org.jspecify.annotations.NullMarked;
