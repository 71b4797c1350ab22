/** The tree's hooks for the modules above it, and the machinery behind live collections. */
@NullMarked
package dev.pollard.dom.internal;

import org.jspecify.annotations.NullMarked;
