/**
 * How <a href="https://html.spec.whatwg.org/#custom-elements">custom elements</a> are defined, made
 * and upgraded.
 */
@NullMarked
package dev.pollard.html.internal.custom;

import org.jspecify.annotations.NullMarked;
