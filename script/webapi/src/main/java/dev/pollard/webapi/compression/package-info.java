/** <a href="https://compression.spec.whatwg.org/">Compression streams</a>, on the JDK's zlib. */
@NullMarked
package dev.pollard.webapi.compression;

import org.jspecify.annotations.NullMarked;
