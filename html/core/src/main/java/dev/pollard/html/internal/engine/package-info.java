/**
 * What a window and a JavaScript engine need from each other. The engine is found at run time, so
 * that a program without scripts neither needs nor loads one.
 *
 * <p>Values cross as {@link dev.pollard.html.scripting.ScriptValue} describes, except that {@code
 * undefined} is kept apart from null. Whatever runs script may throw {@code ScriptException} or
 * {@code ScriptLimitException}, and performs a microtask checkpoint if no other script is running.
 */
@NullMarked
package dev.pollard.html.internal.engine;

import org.jspecify.annotations.NullMarked;
