/**
 * Event handlers: the {@code on…} properties of event targets, and the attributes that set them.
 */
@NullMarked
package dev.pollard.html.internal.handlers;

import org.jspecify.annotations.NullMarked;
