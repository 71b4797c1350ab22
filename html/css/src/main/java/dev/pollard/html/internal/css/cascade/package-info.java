/**
 * The <a href="https://drafts.csswg.org/css-cascade/">cascade</a>: which sheets a tree has, which
 * rules match an element, and the computed value of a property. Nothing is done until a value is
 * asked for, and only the sheets and their index are kept between questions.
 */
@NullMarked
package dev.pollard.html.internal.css.cascade;

import org.jspecify.annotations.NullMarked;
