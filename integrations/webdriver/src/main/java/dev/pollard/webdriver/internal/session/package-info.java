/** A session's state: its thread, windows, clock, prompts and references to elements. */
@NullMarked
package dev.pollard.webdriver.internal.session;

import org.jspecify.annotations.NullMarked;
