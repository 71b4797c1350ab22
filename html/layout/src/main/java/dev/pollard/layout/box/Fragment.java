package dev.pollard.layout.box;

import dev.pollard.html.internal.layout.Rect;

/**
 * The part of an inline box or a text that is on one line.
 *
 * @param rect measured from the corner of the block that holds the line
 * @param from where the part starts in the text
 */
public record Fragment(Rect rect, int from, int to) {}
