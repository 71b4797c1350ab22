/** The normal flow that blocks and lines share: collapsing margins, floats and clearance. */
@NullMarked
package dev.pollard.layout.flow;

import org.jspecify.annotations.NullMarked;
