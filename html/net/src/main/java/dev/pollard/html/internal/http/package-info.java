/** The grammar of HTTP headers and MIME types, and other parts that loaders and fetching share. */
@NullMarked
package dev.pollard.html.internal.http;

import org.jspecify.annotations.NullMarked;
