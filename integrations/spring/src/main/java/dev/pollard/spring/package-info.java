/** A loader that answers a window's requests from Spring's MockMvc. */
@NullMarked
package dev.pollard.spring;

import org.jspecify.annotations.NullMarked;
