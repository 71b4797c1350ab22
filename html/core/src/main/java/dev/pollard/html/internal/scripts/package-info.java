/**
 * When the scripts of a page run: the {@code <script>} element, the parser that stops for it, and
 * {@code document.write}. Running them is the engine's job.
 */
@NullMarked
package dev.pollard.html.internal.scripts;

import org.jspecify.annotations.NullMarked;
