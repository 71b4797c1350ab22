/**
 * Forms and their controls: values, validation and submission, as in a browser. All of it works on
 * a document with no window, except that only a window can go to the page that a form submits to.
 */
@NullMarked
package dev.pollard.html.forms;

import org.jspecify.annotations.NullMarked;
