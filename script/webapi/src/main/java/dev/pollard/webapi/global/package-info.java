/**
 * The small services of a window's global object: idle callbacks, the console, Base64, and what it
 * says about the browser and the screen.
 */
@NullMarked
package dev.pollard.webapi.global;

import org.jspecify.annotations.NullMarked;
