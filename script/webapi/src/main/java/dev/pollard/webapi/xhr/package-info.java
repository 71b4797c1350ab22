/** The <a href="https://xhr.spec.whatwg.org/">XMLHttpRequest Standard</a>. */
@NullMarked
package dev.pollard.webapi.xhr;

import org.jspecify.annotations.NullMarked;
