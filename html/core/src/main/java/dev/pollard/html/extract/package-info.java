/** What a page says about its content: {@link Microdata} and its {@link Outline}. */
@NullMarked
package dev.pollard.html.extract;

import org.jspecify.annotations.NullMarked;
