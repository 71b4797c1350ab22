/** What an embedder sees of a page's JavaScript: its values, its errors and its limits. */
@NullMarked
package dev.pollard.html.scripting;

import org.jspecify.annotations.NullMarked;
