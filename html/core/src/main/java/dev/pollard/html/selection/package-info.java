/** What is selected in a document. */
@NullMarked
package dev.pollard.html.selection;

import org.jspecify.annotations.NullMarked;
