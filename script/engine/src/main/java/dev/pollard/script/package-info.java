/** The script engine that {@code pollard-html} finds when this module is present. */
@NullMarked
package dev.pollard.script;

import org.jspecify.annotations.NullMarked;
