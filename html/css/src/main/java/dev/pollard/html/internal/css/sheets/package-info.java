/** Style sheets and their rules, which the cascade reads and the exported CSSOM classes front. */
@NullMarked
package dev.pollard.html.internal.css.sheets;

import org.jspecify.annotations.NullMarked;
