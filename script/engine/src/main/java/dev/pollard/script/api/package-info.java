/** The web APIs that work on JavaScript's own values, and so have no Java form. */
@NullMarked
package dev.pollard.script.api;

import org.jspecify.annotations.NullMarked;
