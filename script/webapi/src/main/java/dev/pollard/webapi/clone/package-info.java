/** How the platform objects of the lower modules are written in a structured clone. */
@NullMarked
package dev.pollard.webapi.clone;

import org.jspecify.annotations.NullMarked;
