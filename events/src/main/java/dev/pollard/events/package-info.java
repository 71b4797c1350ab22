/**
 * Events, their targets and their dispatch. Nothing here knows a tree: a target names its parent.
 */
@NullMarked
package dev.pollard.events;

import org.jspecify.annotations.NullMarked;
