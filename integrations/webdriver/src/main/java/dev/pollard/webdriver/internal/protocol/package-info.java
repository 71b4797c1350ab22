/** The protocol's errors, and the reading and writing of its JSON. */
@NullMarked
package dev.pollard.webdriver.internal.protocol;

import org.jspecify.annotations.NullMarked;
