/** The <a href="https://webidl.spec.whatwg.org/#idl-grammar">grammar of Web IDL</a>. */
@NullMarked
package dev.pollard.bindgen.syntax;

import org.jspecify.annotations.NullMarked;
