/**
 * What script asks about boxes. There is no layout, so the answers are those for elements that have
 * none.
 */
@NullMarked
package dev.pollard.webapi.layout;

import org.jspecify.annotations.NullMarked;
