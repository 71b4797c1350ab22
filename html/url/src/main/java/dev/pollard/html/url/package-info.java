/** URLs and their query parameters, as browsers understand them. */
@NullMarked
package dev.pollard.html.url;

import org.jspecify.annotations.NullMarked;
