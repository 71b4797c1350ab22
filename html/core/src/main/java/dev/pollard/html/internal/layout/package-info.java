/** What HTML asks of the layout engine, which is another module and may be absent. */
@NullMarked
package dev.pollard.html.internal.layout;

import org.jspecify.annotations.NullMarked;
