/** The box tree, its caches, and the rules of sizing that every formatting context shares. */
@NullMarked
package dev.pollard.layout.box;

import org.jspecify.annotations.NullMarked;
