/**
 * <a href="https://html.spec.whatwg.org/#the-innertext-idl-attribute">{@code innerText} and {@code
 * outerText}</a>, from computed styles and with no layout.
 */
@NullMarked
package dev.pollard.html.internal.text;

import org.jspecify.annotations.NullMarked;
