/**
 * Web IDL's <a href="https://webidl.spec.whatwg.org/#javascript-binding">JavaScript binding</a>, on
 * GraalJS's own object model: what the generated classes have in common.
 */
@NullMarked
package dev.pollard.script.binding;

import org.jspecify.annotations.NullMarked;
