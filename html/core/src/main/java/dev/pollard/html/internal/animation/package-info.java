/**
 * <a href="https://drafts.csswg.org/web-animations/">Animations</a> on a window's clock: those that
 * script makes, and CSS transitions and animations, which are two kinds of the same class. No
 * frames are drawn. A value is worked out when it is read, and a timer stands only where an event
 * is due.
 */
@NullMarked
package dev.pollard.html.internal.animation;

import org.jspecify.annotations.NullMarked;
