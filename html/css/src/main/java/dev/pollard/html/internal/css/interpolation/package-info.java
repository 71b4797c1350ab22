/** The arithmetic of animation: easing functions, and the values between two computed ones. */
@NullMarked
package dev.pollard.html.internal.css.interpolation;

import org.jspecify.annotations.NullMarked;
