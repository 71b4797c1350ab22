/**
 * The classes of HTML, SVG and MathML elements, with the standard's names. A document makes them,
 * by parsing or with {@code createElement}. Form controls and media have packages of their own.
 */
@NullMarked
package dev.pollard.html.elements;

import org.jspecify.annotations.NullMarked;
