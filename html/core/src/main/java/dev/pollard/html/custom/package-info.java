/** Custom elements, defined in Java or in script. */
@NullMarked
package dev.pollard.html.custom;

import org.jspecify.annotations.NullMarked;
