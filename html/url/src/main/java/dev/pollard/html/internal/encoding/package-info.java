/**
 * The <a href="https://encoding.spec.whatwg.org/">Encoding Standard</a>, and finding the encoding
 * of a document's bytes. Knows no tree.
 */
@NullMarked
package dev.pollard.html.internal.encoding;

import org.jspecify.annotations.NullMarked;
