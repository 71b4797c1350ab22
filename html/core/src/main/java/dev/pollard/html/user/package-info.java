/** Acting on a page as a person does, with the events that a browser fires. See {@link User}. */
@NullMarked
package dev.pollard.html.user;

import org.jspecify.annotations.NullMarked;
