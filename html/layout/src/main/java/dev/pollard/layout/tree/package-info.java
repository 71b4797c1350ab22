/** Builds a document's boxes, and keeps them up to date as its nodes and styles change. */
@NullMarked
package dev.pollard.layout.tree;

import org.jspecify.annotations.NullMarked;
