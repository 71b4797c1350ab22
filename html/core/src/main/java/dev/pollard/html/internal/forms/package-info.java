/**
 * The state and the algorithms behind the form elements. A control has no state until it departs
 * from what its attributes say, and reading never creates any, so that many threads can query and
 * clone one document.
 */
@NullMarked
package dev.pollard.html.internal.forms;

import org.jspecify.annotations.NullMarked;
