/**
 * Script's <a href="https://streams.spec.whatwg.org/">streams</a>. A stream keeps its error as the
 * exception that script would catch as that value.
 */
@NullMarked
package dev.pollard.webapi.streams;

import org.jspecify.annotations.NullMarked;
