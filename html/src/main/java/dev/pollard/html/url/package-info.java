/** URLs, their query parameters and their origins, as browsers understand them. */
@NullMarked
package dev.pollard.html.url;

import org.jspecify.annotations.NullMarked;
