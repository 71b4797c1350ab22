/** A document's URL and base URL, against which its links are resolved. It needs no window. */
@NullMarked
package dev.pollard.html.internal.baseurl;

import org.jspecify.annotations.NullMarked;
