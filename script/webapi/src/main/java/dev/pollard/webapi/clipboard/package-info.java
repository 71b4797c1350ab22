/**
 * The <a href="https://w3c.github.io/clipboard-apis/#async-clipboard-api">clipboard</a> for script.
 */
@NullMarked
package dev.pollard.webapi.clipboard;

import org.jspecify.annotations.NullMarked;
