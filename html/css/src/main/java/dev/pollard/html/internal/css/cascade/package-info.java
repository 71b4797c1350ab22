/**
 * The <a href="https://drafts.csswg.org/css-cascade/">cascade</a>: which sheets a tree has, which
 * rules match an element, and the computed value of a property. {@link
 * dev.pollard.html.internal.css.cascade.DocumentStyles} is the way in. Nothing is done until a
 * value is asked for.
 */
@NullMarked
package dev.pollard.html.internal.css.cascade;

import org.jspecify.annotations.NullMarked;
