/** Applies Pollard's patches to other projects' sources at build time. */
@NullMarked
package dev.pollard.patcher;

import org.jspecify.annotations.NullMarked;
